"""A detector's EXIT curve on any channel, predicted from stored AWGN curves."""
from typing import Literal, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Doubles, optional, shaped, vector
from ._call import OUT, call, copy_of
from ._handle import Handle
from .detectors import Metric
from .exit import ExitMeter
from .link import Source, as_link
from .mapping import Mapping, as_mappings

Approximation = Literal["weighted", "equivalent", "flat"]


def _subcarriers(gains: ArrayLike, mappings: ArrayLike | None, powers: ArrayLike | None) -> tuple[object, ...]:
    given = vector("gains", gains)
    return (given.size, given, optional("mappings", mappings, np.uintc, given.size),
            optional("powers", powers, np.float64, given.size))


def equivalent_esn0_db(esn0_db: float, gains: ArrayLike, powers: ArrayLike | None = None) -> float:
    """Gives the SNR at which AWGN has the mean Gaussian capacity of subcarriers with these power gains."""
    count, given, _, sent = _subcarriers(gains, None, powers)
    return float(call("equivalent_esn0_db", esn0_db, count, given, sent, OUT))


def symbol_gains(link: Source, esn0_db: float, *, seed: int = 1,
                 frame: int = 0) -> tuple[Doubles, NDArray[np.uintc], Doubles]:
    """Gives each symbol's power gain, mapping and power in that frame of a simulation, for CurveTable.predict()."""
    link = as_link(link)
    gains, mappings, powers = np.empty(link.symbols), np.empty(link.symbols, np.uintc), np.empty(link.symbols)
    call("link_symbol_gains", link, esn0_db, seed, frame, gains, mappings, powers)
    return gains, mappings, powers


class CurveTable(Handle):
    """Demapper curves on AWGN, as ie[mapping, SNR, point].

    >>> stored = CurveTable([2], esn0_db=[0, 10], ia=[0, 1], ie=[[[0.25, 0.5], [0.75, 1]]])
    >>> stored.predict(0, gains=[1, 10]).round(3).tolist()
    [0.5, 0.75]
    """

    def __init__(self, label_bits: ArrayLike, esn0_db: ArrayLike, ia: ArrayLike, ie: ArrayLike) -> None:
        bits, snrs, inputs = shaped("label_bits", label_bits, np.uintc, None), vector("esn0_db", esn0_db), \
            vector("ia", ia)
        self._pointer = call("curve_table_create", OUT, bits, bits.size, snrs, snrs.size, inputs, inputs.size,
                             shaped("ie", ie, np.float64, bits.size, snrs.size, inputs.size))

    @classmethod
    def measure(cls, mappings: Sequence[Mapping | str], esn0_db: ArrayLike, ia: ArrayLike, metric: Metric = "exact",
                meter: ExitMeter = ExitMeter()) -> "CurveTable":
        """Measures mappings at rising SNRs; steps of 3 dB are fine enough."""
        given, snrs, inputs = as_mappings("mappings", mappings), vector("esn0_db", esn0_db), vector("ia", ia)
        return cls._adopt(meter._measure("curve_table_create_measured", metric, given, len(given), snrs, snrs.size,
                                         inputs, inputs.size, creates=True))

    @classmethod
    def measure_link(cls, link: Source, esn0_db: ArrayLike, ia: ArrayLike,
                     meter: ExitMeter = ExitMeter()) -> "CurveTable":
        """Measures a link's mappings, numbered as by symbol_gains()."""
        snrs, inputs = vector("esn0_db", esn0_db), vector("ia", ia)
        return cls._adopt(meter._measure("curve_table_create_for_link", as_link(link), snrs, snrs.size, inputs,
                                         inputs.size, creates=True))

    def arrays(self) -> tuple[NDArray[np.uintc], Doubles, Doubles, Doubles]:
        """Gives the constructor's four arguments, to save them."""
        mappings, snrs, points = (call(f"curve_table_{name}", self._open()) for name in ("mappings", "snrs", "points"))
        return (copy_of("curve_table_label_bits", self, np.uintc, mappings),
                copy_of("curve_table_esn0_db", self, np.float64, snrs),
                copy_of("curve_table_ia", self, np.float64, points),
                copy_of("curve_table_ie", self, np.float64, mappings, snrs, points))

    def predict(self, esn0_db: float, gains: ArrayLike, mappings: ArrayLike | None = None,
                powers: ArrayLike | None = None, approximation: Approximation = "weighted") -> Doubles:
        """Predicts the curve from each subcarrier's power gain, the number of its mapping, and its sent power."""
        ie = np.empty(call("curve_table_points", self))
        call("curve_table_predict", self, approximation, esn0_db, *_subcarriers(gains, mappings, powers), ie)
        return ie

    def iterations(self, esn0_db: float, gains: ArrayLike, outer_ie: ArrayLike, mappings: ArrayLike | None = None,
                   powers: ArrayLike | None = None, goal: float = 0.99) -> int:
        """Counts the iterations that this channel needs with a decoder's curve: 0 in a closed tunnel."""
        return int(call("curve_table_iterations", self, esn0_db, *_subcarriers(gains, mappings, powers),
                        vector("outer_ie", outer_ie, call("curve_table_points", self)), goal, OUT))
