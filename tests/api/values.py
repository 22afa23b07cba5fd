"""The bad values of each C type."""
from typing import NamedTuple


class Bad(NamedTuple):
    # The word that allows it in the table. Without one, it may be taken or refused.
    word: str
    text: str


NULL = Bad("NULL", "NULL")
NOT_FINITE = [Bad("NAN", "NAN"), Bad("INF", "INFINITY"), Bad("INF", "-INFINITY")]
LARGEST = {"size_t": "SIZE_MAX", "uint64_t": "UINT64_MAX", "uint32_t": "UINT32_MAX", "unsigned": "UINT_MAX",
           "int": "INT_MAX", "int32_t": "INT32_MAX", "uint8_t": "UINT8_MAX"}
REALS = {"float": "FLT_MAX", "double": "DBL_MAX"}


def bad_reals(c_type: str) -> list[Bad]:
    return NOT_FINITE + [Bad("", text) for text in ("0", "-1", REALS[c_type])]


def bad_integers(c_type: str) -> list[Bad]:
    """Beside the largest, those that wrap to a small number when they are multiplied by 2, 4 or 8."""
    largest = LARGEST[c_type]
    return [Bad("0", "0"), Bad("HUGE", largest)] + [Bad("HUGE", f"{largest} / {part} + 2") for part in (2, 4, 8)]


def bad_enums(last: str) -> list[Bad]:
    return [Bad("HUGE", text) for text in ("-1", f"{last} + 1", "INT_MAX")]


def bad_elements(c_type: str) -> list[Bad]:
    if c_type in REALS:
        return bad_reals(c_type)
    if c_type in LARGEST:
        return [Bad("", "0"), Bad("HUGE", LARGEST[c_type])]
    return [Bad("HOLES", "NULL")]
