"""EXIT curves: the extrinsic information `ie` that a block gives for the information `ia` at its own input."""
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Doubles, optional, shaped, vector
from ._call import OUT, Progress, Watch, call, configure, long_call
from ._convert import whole
from ._handle import Handle
from .analysis import Estimator
from .channel import Priors
from .code import Code
from .detectors import Metric
from .link import Source, as_link


class DecoderCurve(NamedTuple):
    """The extrinsic information, and the error rate of the information bits."""

    ie: Doubles
    ber: Doubles


class Trajectory(NamedTuple):
    """The output of detector and decoder, and the BER, after each pass of the real loop."""

    inner_ie: Doubles
    outer_ie: Doubles
    ber: Doubles


@dataclass(frozen=True)
class ExitMeter:
    """Measures the very blocks that the receiver runs, on so many coded bits a point.

    >>> ExitMeter(bits=100000).decoder_curve(Code.repetition(1000, 2), [0, 0.5, 1]).ie.round(1).tolist()
    [0.0, 0.5, 1.0]
    """

    bits: int = 2000000
    priors: Priors = "gaussian"
    estimator: Estimator = "histogram"
    seed: int = 1
    threads: int = 0
    progress: Progress = None

    def _measure(self, name: str, *arguments: object, creates: bool = False) -> Any:
        meter, watch = call("exit_meter_create", OUT), Watch(self.progress)
        configure("exit_meter", meter, bits=self.bits, priors=self.priors, estimator=self.estimator, seed=self.seed,
                  threads=self.threads)
        return long_call(name, *([OUT] if creates else []), meter, *arguments, watch=watch)

    def detector_curve(self, link: Source, esn0_db: float, ia: ArrayLike, gains: ArrayLike | None = None) -> Doubles:
        """Measures a link's detector: over fresh draws of the channel, or on one from Channel.draw()."""
        link, given = as_link(link), vector("ia", ia)
        ie = np.empty_like(given)
        self._measure("exit_detector_curve", link, esn0_db, optional("gains", gains, np.complex64, link.gains),
                      given.size, given, ie)
        return ie

    def decoder_curve(self, code: Code, ia: ArrayLike, metric: Metric = "exact") -> DecoderCurve:
        """Measures any code's decoder."""
        given = vector("ia", ia)
        result = DecoderCurve(*np.empty((2, given.size)))
        self._measure("exit_decoder_curve", code, metric, given.size, given, *result)
        return result

    def draw_curves(self, link: Source, esn0_db: float, ia: ArrayLike, draws: int) -> Doubles:
        """Measures the detector on each of many draws of the channel: one curve a row."""
        given = vector("ia", ia)
        curves = np.empty((whole("draws", draws), given.size))
        self._measure("exit_draw_curves", as_link(link), esn0_db, draws, given.size, given, curves)
        return curves

    def trajectory(self, link: Source, esn0_db: float, gains: ArrayLike | None = None) -> Trajectory:
        """Follows the real loop."""
        link = as_link(link)
        values = np.empty((3, link.iterations))
        passes = self._measure("exit_trajectory", link, esn0_db, optional("gains", gains, np.complex64, link.gains),
                               OUT, *values)
        return Trajectory(*values[:, :passes])


def segment_curve(degree: int, check: int, ia: ArrayLike) -> Doubles:
    """Gives the closed-form curve of repetition nodes of one degree, in checks of `check` nodes (0 for none)."""
    given = vector("ia", ia)
    ie = np.empty_like(given)
    call("curve_of_segment", degree, check, given.size, given, ie)
    return ie


def check_curve(check: int, ia: ArrayLike) -> Doubles:
    """Gives the closed-form curve of a check over `check` bits."""
    given = vector("ia", ia)
    ie = np.empty_like(given)
    call("curve_of_check", check, given.size, given, ie)
    return ie


def repetition_curve(code: Code, ia: ArrayLike) -> DecoderCurve:
    """Gives the closed-form curve of a repetition code as it was built."""
    given = vector("ia", ia)
    result = DecoderCurve(*np.empty((2, given.size)))
    call("curve_of_repetition_code", code, given.size, given, result.ie, result.ber)
    return result


def curve_area(ia: ArrayLike, ie: ArrayLike) -> float:
    """Gives the area under a curve whose `ia` rises from 0 to 1."""
    given = vector("ia", ia)
    return float(call("curve_area", given.size, given, vector("ie", ie, given.size), OUT))


def closed_probability(ia: ArrayLike, curves: ArrayLike, outer_ie: ArrayLike, goal: float = 0.99) -> float:
    """Gives the share of ExitMeter.draw_curves() whose tunnel is closed, which estimates the FER of long frames."""
    given = vector("ia", ia)
    inner = shaped("curves", curves, np.float64, None, given.size)
    return float(call("exit_closed_probability", len(inner), given.size, given, inner,
                      vector("outer_ie", outer_ie, given.size), goal, OUT))


class Chart(Handle):
    """A detector's curve and a decoder's. A `goal` is the decoder's output that counts as decoded.

    >>> Chart([0, 1], [0.5, 1], [0, 1], [0, 1]).iterations()
    7
    """

    def __init__(self, inner_ia: ArrayLike, inner_ie: ArrayLike, outer_ia: ArrayLike, outer_ie: ArrayLike) -> None:
        inner, outer = vector("inner_ia", inner_ia), vector("outer_ia", outer_ia)
        self._pointer = call("chart_create", OUT, inner, vector("inner_ie", inner_ie, inner.size), inner.size,
                             outer, vector("outer_ie", outer_ie, outer.size), outer.size)
        self._outer_points = outer.size

    def tunnel(self, goal: float = 0.99) -> tuple[float, float]:
        """Gives the tunnel's least width, which is positive if it is open, and the detector's input there."""
        width, position = call("chart_tunnel", self, goal, OUT, OUT)
        return width, position

    def crossing(self) -> tuple[float, float]:
        """Gives the detector's input and output where the curves first meet."""
        ia, ie = call("chart_crossing", self, OUT, OUT)
        return ia, ie

    def iterations(self, goal: float = 0.99) -> int:
        """Counts the passes that reach the goal: 0 in a closed tunnel."""
        return int(call("chart_iterations", self, goal, OUT))

    def staircase(self, iterations: int) -> tuple[Doubles, Doubles]:
        """Gives the output of the detector and of the decoder in each pass."""
        inner, outer = np.empty((2, whole("iterations", iterations)))
        call("chart_staircase", self, iterations, inner, outer)
        return inner, outer

    def ber(self, outer_ber: ArrayLike | None = None) -> float:
        """Gives the BER at the crossing, from the decoder's BER at each of its points if that is given."""
        return float(call("chart_ber", self, optional("outer_ber", outer_ber, np.float64, self._outer_points), OUT))
