"""Error rates and thresholds, by Monte Carlo. The results do not depend on the threads."""
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Counts, Doubles, vector
from ._call import OUT, Progress, Watch, call, configure, long_call
from ._convert import Named
from ._handle import Pointer
from .errors import ArgumentError
from .keys import File, settings_of
from .link import Source, as_link


@dataclass(frozen=True, eq=False)
class ErrorRates:
    """One value for each SNR. `_low` and `_high` are 95% intervals. It prints as a table."""

    esn0_db: Doubles
    ebn0_db: Doubles
    ber: Doubles
    ber_low: Doubles
    ber_high: Doubles
    ber_median: Doubles
    fer: Doubles
    fer_low: Doubles
    fer_high: Doubles
    mean_iterations: Doubles
    seconds: Doubles
    frames: Counts
    bit_errors: Counts
    frame_errors: Counts
    ber_by_iteration: Doubles  # [SNR, iteration]
    histogram: list[dict[int, int]]  # How many frames ended with each count of bit errors.

    def __str__(self) -> str:
        columns = {"esn0_db": ".2f", "ebn0_db": ".2f", "frames": "d", "ber": ".3e", "fer": ".3e",
                   "mean_iterations": ".1f"}
        lines = [list(columns)] + [[format(getattr(self, name)[i], style) for name, style in columns.items()]
                                   for i in range(len(self.ber))]
        return "\n".join(" ".join(cell.rjust(max(9, len(name))) for cell, name in zip(line, columns)) for line in lines)


def _rates_of(run: Pointer, iterations: int) -> ErrorRates:
    points = range(call("simulation_points", run))
    by_iteration = np.empty((len(points), iterations))
    fields: dict[str, Any] = {"ber_by_iteration": by_iteration, "histogram": []}
    for point in points:
        call("simulation_ber_by_iteration", run, point, by_iteration[point])
        errors, counts = np.empty((2, call("simulation_histogram_bins", run, point)), np.uint64)
        call("simulation_histogram", run, point, errors, counts)
        fields["histogram"].append(dict(zip(errors.tolist(), counts.tolist())))
    for name in "frames", "bit_errors", "frame_errors":
        fields[name] = np.array([call("simulation_count", run, point, name) for point in points], np.uint64)
    for name in ErrorRates.__annotations__.keys() - fields.keys():
        fields[name] = np.array([call("simulation_statistic", run, point, name) for point in points])
    return ErrorRates(**fields)


def simulate(link: Source, esn0_db: ArrayLike | None = None, *, ebn0_db: ArrayLike | None = None, frames: int = 100,
             frame_errors: int = 0, seed: int = 1, threads: int = 0, checkpoint: File | None = None,
             progress: Progress = None) -> ErrorRates:
    """Counts errors at each SNR, over `frames` frames or until `frame_errors`. 0 threads is one for each core.

    `progress` hears the share that is done, ten times a second. An exception in it cancels the run, as Ctrl-C does.

    The file `checkpoint` keeps the counts, every few seconds and when the run ends for any reason. The same call then
    resumes the run, and more frames or SNRs extend it. All stored frames count, even if `frames` asks for fewer.

    >>> simulate(Link(code=Code(1000), mapping="bpsk"), ebn0_db=[0, 4], frames=1000).ber.round(2).tolist()
    [0.08, 0.01]
    """
    link = as_link(link)
    if esn0_db is not None and ebn0_db is None:
        snrs = vector("esn0_db", esn0_db)
    elif ebn0_db is not None and esn0_db is None:
        snrs = vector("ebn0_db", ebn0_db) + 10 * np.log10(link.efficiency)
    else:
        raise ArgumentError("give one of esn0_db and ebn0_db")
    run = call("simulation_create", OUT, link)
    configure("simulation", run, seed=seed, threads=threads, frames=frames, frame_errors=frame_errors)
    for snr in snrs:
        call("simulation_add_point", run, snr)
    iterations = link.iterations
    try:
        if checkpoint is not None:
            call("simulation_set_checkpoint", run, Named("checkpoint", checkpoint), 0)
        long_call("simulation_run", run, watch=Watch(progress))
        run.hooks.clear()  # No callback is left to run, so the counts are read on this thread.
        return _rates_of(run, iterations)
    finally:
        if checkpoint is not None:
            run.free()  # It holds the file's lock.


@dataclass(frozen=True, eq=False)
class Threshold:
    """The threshold, and the EXIT chart's answer, which may be NaN."""

    esn0_db: float
    standard_error_db: float
    chart_esn0_db: float
    samples: Doubles  # For each sample, an Es/N0 that missed the target and one that reached it.


def threshold(link: Source, *, ber: float = 1e-3, tolerance_db: float = 0.02, frame_bits: int = 100000,
              chart: bool = True, seed: int = 1, threads: int = 0, progress: Progress = None) -> Threshold:
    """Finds the lowest Es/N0 at which a long frame reaches `ber`, to a standard error of `tolerance_db`.

    A link from keys is lengthened to `frame_bits`; one from handles is measured as it is.

    >>> round(threshold(Link(code=Code(100000), mapping="bpsk"), ber=0.01).esn0_db)
    4
    """
    link = as_link(link)
    if link._keys is None:
        search = call("threshold_create", OUT, link)
    else:
        search = long_call("threshold_create_from_settings", OUT, settings_of(link.keys),
                           Named("frame_bits", frame_bits))
    configure("threshold", search, ber=ber, tolerance_db=tolerance_db, chart=chart, seed=seed, threads=threads)
    long_call("threshold_run", search, watch=Watch(progress))
    esn0_db, error, chart_esn0_db = (call("threshold_result", search, name)
                                     for name in ("esn0-db", "standard-error-db", "chart-esn0-db"))
    samples = [call("threshold_sample", search, i, OUT, OUT) for i in range(call("threshold_samples", search))]
    return Threshold(esn0_db, error, chart_esn0_db, np.array(samples))
