# Run by scripts/lessons, which leaves each lesson's output in build/lessons. `index` picks a table of it.
set terminal pngcairo size 960,430 font ",11" linewidth 2
set grid linecolor rgb "#dddddd" linetype 1 linewidth 0.5
set border linewidth 0.5
set linetype 1 linecolor rgb "#0072b2" pointtype 7
set linetype 2 linecolor rgb "#d55e00" pointtype 5
set linetype 3 linecolor rgb "#009e73" pointtype 9
set linetype 4 linecolor rgb "#444444" pointtype 6
set style data linespoints
set pointsize 0.8
set key Left reverse samplen 2

start = 'set output sprintf("build/lessons/lesson%d.png", n); data = sprintf("build/lessons/lesson%d.txt", n); \
         set multiplot layout 1,2'
linear = 'unset logscale; set format y "%g"; set autoscale; set key top left'
chart = linear . '; set xrange [0:1]; set yrange [0:1]; set key bottom right; \
         set xlabel "into the detector, out of the decoder (bits)"; \
         set ylabel "out of the detector, into the decoder (bits)"'
rates = 'set autoscale; set logscale y; set format y "10^{%T}"; set yrange [1e-5:1]; set key bottom left; \
         set xlabel "Es/N0 (dB)"; set ylabel "bit error rate"'
# A point without errors goes below the plot, so that the line to it shows the drop.
ber(c) = column(c) > 0 ? column(c) : 1e-7

n = 1; eval start; eval linear
set title "Gray 4-PAM at Es/N0 = 3 dB"; set xlabel "received value y"; set ylabel "LLR"
plot data index 0 using 1:2 with lines title "first bit", "" index 0 using 1:3 with lines title "second bit", \
     "" index 0 using 1:4 with lines linetype 1 dashtype 2 title "first, max-log", \
     "" index 0 using 1:5 with lines linetype 2 dashtype 2 title "second, max-log"
eval rates; set yrange [1e-3:1]; set xrange [0:7]; set title "An LLR keeps its promise"; set xlabel "|LLR|"
plot data index 1 using 1:2 with lines linetype 4 title "promised", \
     "" index 1 using 1:3 with points linetype 1 pointsize 1.2 title "measured"
unset multiplot

n = 2; eval start; eval linear
set title "Capacity of 16QAM"; set xlabel "Es/N0 (dB)"; set ylabel "bits a symbol"
plot data index 0 using 1:3 title "BICM, Gray", "" index 0 using 1:4 title "BICM, SP", \
     "" index 0 using 1:5 title "BICM, M16a", "" index 0 using 1:2 with lines dashtype 2 title "CM, any labels"
eval rates; set title "The (5,7) code without feedback"
plot for [c = 2:4] data index 1 using 1:(ber(c)) title word("Gray SP M16a", c - 1)
unset multiplot

set output "build/lessons/lesson3.png"
eval rates; set xrange [1:12]; set title "16QAM and the (5,7) code at Es/N0 = 7 dB"; set xlabel "iteration"
plot for [c = 2:4] "build/lessons/lesson3.txt" using 1:(ber(c)) title word("Gray SP M16a", c - 1)

n = 4; eval start; eval chart
do for [table = 1:2] {
    set title table == 1 ? "Es/N0 = 5 dB: closed" : "Es/N0 = 7 dB: open"
    plot data index 0 using 1:(column(table + 1)) with lines title "demapper, M16a", \
         "" index 0 using 4:1 with lines linetype 4 title "decoder, (5,7)", \
         "" index table using 5:4 with fsteps linetype 2 linewidth 0.7 title "the real receiver", \
         "" index table every ::0::0 using (0):4:5:(0) with vectors nohead linetype 2 linewidth 0.7 notitle
}
unset multiplot

n = 5; eval start; eval chart; set key top left; set title "4QAM at Es/N0 = 2 dB"
plot data index 0 using 1:2 with lines title "Gray", \
     "" index 0 using 3:1 with lines linetype 1 dashtype 2 title "2 copies", \
     "" index 0 using 1:4 with lines linetype 2 title "extended", \
     "" index 0 using 5:1 with lines linetype 2 dashtype 2 title "5 copies"
eval rates; set title "One bit a symbol"
plot data index 1 using 1:(ber(2)) title "Gray, 2 copies", "" index 1 using 1:(ber(3)) title "extended, 5 copies"
unset multiplot

n = 6; eval start; eval chart; set title "16QAM at Es/N0 = 6 dB"
names = 'M16a "half Gray" "half Gray, accumulator"'
plot for [c = 2:4] data index 0 using 1:c with lines title word(names, c - 1), \
     "" index 0 using 5:1 with lines linetype 4 title "decoder, (5,7)"
eval rates; set title "Two bits a symbol"
plot for [c = 2:4] data index 1 using 1:(ber(c)) notitle
unset multiplot

n = 7; eval start; eval chart; set title "Gray 4QAM at Es/N0 = 4 dB"
plot data index 0 using 1:2 with lines title "equalizer and demapper", \
     "" index 0 using 1:3 with lines linetype 4 dashtype 2 title "demapper, no multipath", \
     "" index 0 using 4:1 with lines linetype 4 title "decoder, (5,7)"
eval rates; set title "Proakis B"
plot for [c = 2:4] data index 1 using 1:(ber(c)) title "iteration " . word("1 2 10", c - 1), \
     "" index 1 using 1:(ber(5)) dashtype 2 title "no multipath"
unset multiplot

n = 8; eval start; eval linear
stats data index 0 using 3 name "SHANNON" nooutput
eval chart; set key top left; set title "The designed link at Es/N0 = 2 dB"
plot data index 1 using 1:2 with lines title "detector", "" index 1 using 3:1 with lines linetype 4 title "decoder"
eval rates; set xrange [SHANNON_max - 0.3:*]; set title "Its error rate"
set arrow from SHANNON_max, graph 0 to SHANNON_max, graph 1 nohead linetype 4 dashtype 2
set label "Shannon limit" at SHANNON_max, graph 0.3 rotate offset 1.5,0
plot data index 2 using 1:(ber(2)) notitle
unset multiplot
