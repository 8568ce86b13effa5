"""The words that design codes share: limit states, statuses, verdicts, and the basis of a figure."""

from typing import Annotated, Literal, get_args

from assise.checker.reading.fields import Choice

_State = Literal["ELU", "ELA", "ELS", "ELS-RARE", "ELS-FREQ", "ELS-QP"]
STATE_ALIASES = {"ULS": "ELU", "ALS": "ELA", "SLS": "ELS"} | {f"SLS-{k}": f"ELS-{k}" for k in ("RARE", "FREQ", "QP")}
State = Annotated[_State, Choice(STATE_ALIASES)]
STATES: tuple[str, ...] = get_args(_State)
SERVICE = tuple(state for state in STATES if state.startswith("ELS"))

TERMS = ("long", "short")

Status = Literal["fail", "not_checked", "warning", "waived", "pass", "not_applicable"]
WORST_FIRST: tuple[Status, ...] = get_args(Status)

Verdict = Literal["non_compliant", "incomplete", "compliant"]
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)

Basis = Annotated[
    Literal["teaching-text", "public-transcription", "assumed", "user"],
    Choice({"T": "teaching-text", "P": "public-transcription", "A": "assumed"}),
]
BASES: tuple[str, ...] = get_args(get_args(Basis)[0])


def covers(key: str, state: str | None) -> bool:
    """Whether a state named in a code pack stands for this one. `ELS` stands for every service state."""
    return key == state or (key == "ELS" and state in SERVICE)
