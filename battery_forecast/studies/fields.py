"""What a study asks for: values, each declared by a figure, and files."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..figures import Figure


@dataclass(frozen=True)
class Field:
    """One input of a study: a flag on the command line, a control in a form.

    Attributes:
        figure: Its key, German name, meaning, unit and choices.
        section: The German heading under which it stands.
        default: What holds where nothing is stated, as it would be typed; `None` for nothing.
        main: Whether it is one of the few inputs that everybody should look at.
        output: Whether it asks for a further file, and so has no part in the answer.
    """

    figure: Figure
    section: str
    default: str | float | None
    main: bool = False
    output: bool = False

    @property
    def key(self) -> str:
        """The name in a `Request` and in a config."""
        return self.figure.key


@dataclass(frozen=True)
class FileField:
    """Files that a study reads.

    Attributes:
        key: The name in a `Request` and in a config.
        title: What they are, in a word or two.
        meaning: German sentences that say what they must hold.
        placeholder: What stands for one of them in a usage line.
        many: Whether there can be several.
        required: Whether there is no synthetic example to run on without them.
    """

    key: str
    title: str
    meaning: str
    placeholder: str = "DATEI"
    many: bool = True
    required: bool = False


@dataclass(frozen=True, kw_only=True)
class Situation:
    """One answer to a form's first question, "Was haben Sie?".

    It only guides the user: a study finds out from the request itself what it was given.

    Attributes:
        key: Its English name.
        title: The answer.
        meaning: What is estimated then, and how well.
        files: Which meter files to bring; `None` if there are none.
        needs: The keys of the inputs that must be stated.
        takes: The keys of those that may be. Inputs that only other situations list must not be.
        implies: Values to put into the request, by key.
        only_with: For an input that it takes, the key of another without which it is left out.
    """

    key: str
    title: str
    meaning: str
    files: str | None = None
    needs: tuple[str, ...] = ()
    takes: tuple[str, ...] = ()
    implies: Mapping[str, Any] = dataclasses.field(default_factory=dict)
    only_with: Mapping[str, str] = dataclasses.field(default_factory=dict)


DIRECTIONS = (
    FileField("import", "Netzbezug", "Liest diese Datei als Netzbezug."),
    FileField("export", "Einspeisung", "Liest diese Datei als Einspeisung."),
    FileField("generation", "Erzeugung", "Liest diese Datei als PV-Erzeugung."),
)
"""For meter files that do not say which direction they hold."""


def flag_of(key: str) -> str:
    """Return how messages name an input: ``--charge-efficiency`` for ``charge_efficiency``."""
    return "--" + key.rstrip("_").replace("_", "-")


def own_defaults(record: Any) -> Mapping[str, Any]:
    """Return the defaults that a record declares, by key."""
    return {item.name: item.default for item in dataclasses.fields(record)}


def typed(value: object) -> str | float | None:
    """Return a value if a user could have typed it so, and else `None`."""
    return value if isinstance(value, str | int | float) else None
