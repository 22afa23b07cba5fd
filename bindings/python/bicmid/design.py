"""Designing links, each checked with the real chain."""
from dataclasses import dataclass, field, replace
from typing import Literal, Sequence

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Doubles, optional, sequence
from ._call import OUT, Progress, Watch, borrow, call, configure, listed, long_call
from ._convert import Named
from ._handle import Pointer
from .analysis import Outage
from .errors import ArgumentError
from .keys import keys_in
from .link import Link, Source, as_link, parts_of
from .mapping import Mapping, as_mapping


@dataclass(frozen=True, eq=False)
class Design:
    """A checked link, the keys that the search chose, and what the check measured on a fresh seed."""

    link: Link | None  # None after a labeling search without a code; the figures are then NaN.
    chosen: dict[str, str]
    esn0_db: float
    frames: int
    ber: float
    fer: float
    outage: float
    chart_efficiency: float  # What the Gaussian chart promised, or NaN if the search did not use it.
    doping_curve: Doubles = field(repr=False)  # Each share that was tried, with its Es/N0 and Eb/N0.


@dataclass(frozen=True)
class Designer:
    """The target of a design: the highest rate at `esn0_db`, or the lowest Es/N0 for `efficiency` bits a symbol.

    None leaves an option at the search's own default. `seconds` ends a search with the best link so far. Each method
    takes a base: a Link, a link file or keys, of which it replaces a part.

    >>> sorted(Designer(esn0_db=8).labeling({"mapping.name": "psk8-gray"}, starts=5).chosen)[-1]
    'mapping.points'
    """

    esn0_db: float | None = None
    efficiency: float | None = None
    ber: float | None = None
    outage: float | None = None
    iterations: int | None = None
    frame_bits: int | None = None
    seconds: float | None = None
    seed: int = 1
    threads: int = 0
    progress: Progress = None

    def _targets(self) -> Pointer:
        if self.esn0_db is not None and self.efficiency is not None:
            raise ArgumentError("give only one of esn0_db and efficiency")
        design: Pointer = call("design_create", OUT)
        configure("design", design, esn0_db=self.esn0_db, efficiency=self.efficiency, ber=self.ber, outage=self.outage,
                  iterations=self.iterations, frame_bits=self.frame_bits, seconds=self.seconds, seed=self.seed,
                  threads=self.threads)
        return design

    def _search(self, name: str, base: Source, *arguments: object) -> Design:
        design, (builder, settings) = self._targets(), parts_of("base", base)
        long_call(name, design, builder, *arguments, watch=Watch(self.progress))
        result = _result(design)
        if settings and result.link:
            call("settings_apply_design", settings, design)
            result.link._keys = keys_in(settings)
        return result

    def degrees(self, base: Source) -> Design:
        """Designs the repetition code on real LLR densities."""
        return self._search("design_degrees", base)

    def link(self, base: Source, constellation: Mapping | str | None = None) -> Design:
        """Also chooses the labeling, the accumulator and the doping; without a constellation, the points too."""
        return self._search("design_link", base, None if constellation is None else as_mapping(constellation))

    def fukawa(self, base: Source) -> Design:
        """Designs a repetition code on the Gaussian chart."""
        return self._search("design_fukawa", base)

    def irregular(self, base: Source, subcodes: str | None = None) -> Design:
        """Designs an irregular convolutional code, from candidates written as in the key code.subcodes."""
        return self._search("design_irregular", base, subcodes)

    def ldpc(self, base: Source) -> Design:
        """Designs the rate and the column degrees of an LDPC code."""
        return self._search("design_ldpc", base)

    def labeling(self, base: Source, *, label_bits: int = 0, starts: int = 0,
                 weights: ArrayLike | None = None) -> Design:
        """Finds a labeling by binary switching. weights[q] is on the cost with q known bits; by default all are."""
        given = optional("weights", weights, np.float64, None)
        return self._search("design_labeling", base, label_bits, starts, given, 0 if given is None else given.size)

    def labeling_for_code(self, base: Source, *, label_bits: int = 0, starts: int = 0) -> Design:
        """Finds a labeling that opens the tunnel of the base's code."""
        return self._search("design_labeling_for_code", base, label_bits, starts)

    def doping(self, base: Source, fer: float) -> Design:
        """Finds the doping share that reaches a frame error rate at the lowest Eb/N0."""
        return self._search("design_doping", base, fer)

    def subcarriers(self, base: Source, mappings: Sequence[str] = (), *,
                    mapping_rule: Literal["free", "threshold"] = "free",
                    power_rule: Literal["free", "equal"] = "free") -> Design:
        """Gives each subcarrier of a known channel a power, and one of these named mappings or the built-in ones."""
        names = sequence("mappings", mappings)
        return self._search("design_subcarriers", base, [as_mapping(name) for name in names] or None,
                            Named("mappings", names or None), len(names), mapping_rule, power_rule)

    def choose(self, links: Sequence[Source], frames: int = 0) -> tuple[int, Design, Outage]:
        """Gives the index of the link of the highest rate that meets the outage, its check, and each link's outage."""
        design, given = self._targets(), [as_link(link) for link in sequence("links", links)]
        shares = Outage(*np.empty((3, len(given))))
        index = long_call("design_choose", design, given, len(given), frames, OUT, shares.probability, shares.low,
                          shares.high, watch=Watch(self.progress))
        return index, replace(_result(design), link=given[index]), shares


def _result(design: Pointer) -> Design:
    link = borrow("design_result_link", design)
    chosen = {key: call("design_value", design, i) for i, key in enumerate(listed("design_key", design))}
    esn0_db, frames, ber, fer, outage, promised = (call("design_result", design, name) for name in (
        "esn0-db", "frames", "ber", "fer", "outage", "chart-efficiency"))
    curve = [[call("design_doping_curve", design, point, name) for name in ("share", "esn0-db", "ebn0-db")]
             for point in range(call("design_doping_points", design))]
    return Design(Link._adopt(link) if link else None, chosen, esn0_db, int(frames) if link else 0, ber, fer, outage,
                  promised, np.array(curve).reshape(-1, 3))
