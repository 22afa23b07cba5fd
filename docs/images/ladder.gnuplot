# Run by scripts/ladder. Zhao's points are Es/N0 in dB and bits a symbol, from Table 4.1 of the thesis.
$zhao << END
0.9 0.9043
3.1 1.2857
5 1.5605
6 1.6216
5 1.7324
6 1.9797
8 2.4197
10 2.8662
12 3.2
14 3.4286
END

set terminal pngcairo size 900,600 font ",12"
set output "docs/images/ladder.png"
set xlabel "Es/N0 (dB)"
set ylabel "bits a symbol"
set xrange [-10:15]
set yrange [0:4.5]
set grid linecolor rgb "#dddddd" linetype 1
set key top left Left reverse
gap(db, rate) = db - 10 * log10(2 ** rate - 1)
plot log(1 + 10 ** (x / 10)) / log(2) title "Shannon limit" linecolor rgb "#444444" linewidth 2, \
     "build/ladder.dat" title "designed links, with their distance from it" pointtype 7 pointsize 1.3 linecolor rgb "#0072b2", \
     "" using 1:2:(sprintf("%.2f dB", gap($1, $2))) with labels right offset -1.5,0.6 textcolor rgb "#0072b2" notitle, \
     $zhao title "Zhao, Table 4.1" pointtype 4 pointsize 1.3 linecolor rgb "#d55e00"
