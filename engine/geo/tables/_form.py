"""What a table does not say about itself."""

import codecs
from dataclasses import KW_ONLY, dataclass
from typing import Any

from ...._language import tr
from ..._checks import require_choice
from ..._errors import InputError


@dataclass(frozen=True)
class Table:
    """A layer, with the answers to what is ambiguous in it. Wherever a layer goes, this may.

    Attributes:
        source: A path or a data frame.
        encoding: Such as "cp1250", for text that is neither UTF-8 nor UTF-16.
        decimal: "." or ",".
        crs: That of its coordinate columns, if they are not longitude and latitude.
        swap_xy: Whether those columns hold each other's values.
    """

    source: Any = None
    _: KW_ONLY
    encoding: str | None = None
    decimal: str | None = None
    crs: Any = None
    swap_xy: bool = False

    def __post_init__(self) -> None:
        if self.decimal is not None:
            require_choice(tr("The decimal mark"), self.decimal, (".", ","))
        try:
            codecs.lookup(self.encoding or "utf-8")
            b"a".decode(self.encoding or "utf-8", "ignore")
        except (LookupError, ValueError):
            raise InputError(
                tr(
                    'The encoding "{name}" is unknown. Use a name such as cp1250.',
                    name=self.encoding,
                )
            ) from None
