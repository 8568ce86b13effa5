"""What the audit finds. Every sentence is a `Text`, ready to print."""

from dataclasses import dataclass
from typing import Literal

from assise.checker.claims import Claim
from assise.checker.sheets import Sheet
from assise.checker.terms import Status
from assise.checker.text import Text

ClaimStatus = Literal["wrong", "carried", "unverifiable", "agrees"]
Side = Literal["unsafe", "safe", "neutral"]

STATUS_WORDS: dict[ClaimStatus, Text] = {
    "wrong": Text("Wrong"),
    "carried": Text("Carried over"),
    "unverifiable": Text("Unverifiable"),
    "agrees": Text("Agrees"),
}
TERM_WORDS = {"long": Text("long term"), "short": Text("short term")}
SIDE_WORDS: dict[Side, Text] = {
    "unsafe": Text("on the unsafe side"),
    "safe": Text("on the safe side"),
    "neutral": Text("with no direct effect on the checks"),
}


@dataclass(frozen=True)
class Effect:
    """How one rule moves in one row when a claim alone takes the place of our value."""

    rule: str
    case: str | None
    status: Status
    utilisation: float | None
    claimed_status: Status
    claimed_utilisation: float | None

    @property
    def flips(self) -> bool:
        """Whether the status changes."""
        return self.status != self.claimed_status


@dataclass(frozen=True, eq=False)
class Finding:
    """What became of one claim. Values are in the engine's `unit`; `claim.value` is the note's own writing."""

    claim: Claim
    status: ClaimStatus
    label: Text
    """The quantity with its case, term and depth."""
    symbol: str
    description: Text
    unit: str
    claimed: float | str
    computed: float | str | None = None
    side: Side = "neutral"
    flips: tuple[str, ...] = ()
    """The rules whose status the claim changes."""
    effects: tuple[Effect, ...] = ()
    """The row that shows it best, for each rule that the claim moves; those that flip come first."""
    recomputed: float | None = None
    """Our value once the note's upstream values are pinned, where that changes it."""
    roots: tuple["Finding", ...] = ()
    """Of a carried claim: the wrong claims that it follows from or, with none, those whose rounding it follows."""
    causes: tuple[Text, ...] = ()
    """Of a wrong claim: the simple slips that reproduce it, likeliest first."""
    reason: Text | None = None
    """Why we have no value."""
    sheet: Sheet | None = None
    """The row that it was compared with: `sheet.derivation(claim.quantity)` is our working."""
    is_converted: bool = False
    """Whether the note writes it in another unit than `unit`."""

    @property
    def is_unsafe_error(self) -> bool:
        """Whether the claim makes its element non-compliant."""
        return self.status == "wrong" and self.side == "unsafe"


@dataclass(frozen=True)
class Observation:
    """A numbered remark to send back to the designer: one root cause with all that follows from it, or one gap."""

    number: int
    element: str
    finding: Finding
    carried: tuple[Finding, ...]
    title: Text
    sentences: tuple[Text, ...]
    """In reading order: page and both values, likely causes, consequence, carried values, what is asked."""
