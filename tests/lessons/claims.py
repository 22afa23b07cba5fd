"""Runs a lesson, in C or in Octave, and checks from its tables what its page claims.

usage: claims.py LESSON COMMAND...
"""
import math
import re
import subprocess
import sys


def read_tables(text):
    """Returns each table as its columns by name. Blank lines part tables, and the last comment names the columns."""
    tables = []
    for block in re.split(r"\n\s*\n", text.strip()):
        lines = block.splitlines()
        names = [line for line in lines if line.startswith("#")][-1][1:].split()
        rows = [[float(word) for word in line.split()] for line in lines if not line.startswith("#")]
        assert rows and all(len(row) == len(names) and all(map(math.isfinite, row)) for row in rows), block
        tables.append(dict(zip(names, zip(*rows))))
    return tables


def at(table, column, key):
    """Returns a column's value in the row that starts with `key`."""
    return table[column][next(iter(table.values())).index(key)]


def area(x, y):
    return sum((x1 - x0) * (y0 + y1) / 2 for x0, x1, y0, y1 in zip(x, x[1:], y, y[1:]))


def crossing(curves, detector, decoder):
    """Returns the decoder's output at which iterating between two curves ends."""
    def follow(name, ia):
        place = min(ia, 1 - 1e-9) * (len(curves["ia"]) - 1)
        low, high = curves[name][int(place):int(place) + 2]
        return low + (high - low) * (place % 1)

    information = 0
    for _ in range(1000):
        information = follow(decoder, follow(detector, information))
    return information


def lesson1_llrs(llrs, reliability):
    points = [level / math.sqrt(5) for level in (1, 3, -1, -3)]
    for y in llrs["y"]:
        w = [math.exp(-(y - point) ** 2 / 0.5) for point in points]
        for name, zeros, ones in ("first", w[:2], w[2:]), ("second", w[::2], w[1::2]):
            assert abs(at(llrs, name, y) - math.log(sum(zeros) / sum(ones))) < 2e-3
            assert abs(at(llrs, name + "_maxlog", y) - math.log(max(zeros) / max(ones))) < 2e-3
    for promised, measured in zip(reliability["promised"], reliability["measured"]):
        assert abs(measured - promised) < 0.03 * promised + 1e-3


def lesson2_gray(capacity, ber):
    for other in "sp", "m16a":
        for cm, gray, rate in zip(capacity["cm"], capacity["gray"], capacity[other]):
            assert cm + 1e-3 >= gray > rate
        assert all(gray < rate for gray, rate in zip(ber["gray"], ber[other]))
        assert at(ber, "gray", 9) < at(ber, other, 11), "Gray is more than 2 dB ahead"
    assert at(capacity, "cm", 6) - at(capacity, "gray", 6) < 0.05
    assert at(capacity, "m16a", 6) < at(capacity, "cm", 6) / 2


def lesson3_iterating(ber):
    assert ber["gray"][0] < ber["sp"][0] < ber["m16a"][0]
    assert ber["gray"][-1] > 0.8 * ber["gray"][0]
    assert ber["m16a"][-1] < ber["sp"][-1] < ber["gray"][-1] / 20


def lesson4_exit_chart(curves, closed, opened):
    assert crossing(curves, "demapper_low", "decoder") < 0.05 and closed["ber"][-1] > 0.3
    assert crossing(curves, "demapper_high", "decoder") > 0.99 and opened["ber"][-1] < 1e-4
    for passes in closed, opened:
        assert abs(passes["chart_demapper"][-1] - passes["real_demapper"][-1]) < 0.02
        assert abs(passes["chart_decoder"][-1] - passes["real_decoder"][-1]) < 0.02
    chart, real = (sum(value < 0.95 for value in opened[name]) for name in ("chart_decoder", "real_decoder"))
    assert abs(chart - real) <= 2
    assert abs(area(curves["decoder"], curves["ia"]) - 0.5) < 0.02, "the area is the code's rate"


def lesson5_extended_mapping(curves, ber):
    assert max(curves["gray"]) - min(curves["gray"]) < 0.005
    assert crossing(curves, "gray", "repeat2") < 0.7 and crossing(curves, "extended", "repeat5") > 0.99
    assert curves["extended"][-1] < 0.9, "a floor remains"
    for esn0_db, gray in zip(ber["esn0_db"], ber["gray"]):
        assert abs(gray / (math.erfc(10 ** (esn0_db / 20)) / 2) - 1) < 0.15, "two copies are uncoded BPSK"
    assert at(ber, "extended", 0.5) > 0.1 and 0 < at(ber, "extended", 2) < at(ber, "gray", 2) / 30


def lesson6_doping(curves, ber):
    assert curves["doped"][0] > curves["plain"][0] + 0.1 and curves["doped"][-1] < curves["plain"][-1] - 0.1
    assert crossing(curves, "plain", "decoder") < 0.1 and crossing(curves, "doped", "decoder") > 0.9
    assert curves["accumulator"][-1] > 0.995
    for esn0_db in 6, 6.25:
        assert at(ber, "plain", esn0_db) > 0.1
        assert 2e-4 < at(ber, "doped", esn0_db) < 1e-2
    assert at(ber, "accumulator", 6.25) < 5e-5


def lesson7_turbo_equalization(curves, ber):
    assert curves["multipath"][0] < curves["awgn"][0] - 0.2
    assert abs(curves["multipath"][-1] - curves["awgn"][-1]) < 0.01
    assert all(first > second > last for first, second, last in zip(ber["first"], ber["second"], ber["last"]))
    assert at(ber, "first", 4) > 50 * at(ber, "awgn", 4)
    assert at(ber, "last", 4.5) < at(ber, "awgn", 4), "less than 0.5 dB is lost"


def lesson8_design(summary, curves, ber):
    (target_db,), (efficiency,), (shannon_db,) = summary["target_db"], summary["efficiency"], summary["shannon_db"]
    assert abs(shannon_db - 10 * math.log10(2 ** efficiency - 1)) < 0.02
    assert efficiency > 1.05 and 0 < target_db - shannon_db < 1.7
    assert crossing(curves, "detector", "decoder") > 0.99
    assert ber["ber"][0] > 0.01 and at(ber, "ber", target_db) <= 1e-4


if __name__ == "__main__":
    output = subprocess.run(sys.argv[2:], stdout=subprocess.PIPE, text=True, check=True).stdout
    print(output)
    globals()[sys.argv[1]](*read_tables(output))
