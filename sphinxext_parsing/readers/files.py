"""The one place where a file's bytes become text."""

from pathlib import Path

from ..messages import _
from ..problems import FileError


def read_text(path: Path, shown_as: str | None = None) -> str:
    name = shown_as or str(path)
    try:
        return path.read_text(encoding="utf-8-sig")
    except OSError as error:
        message = _(
            "Cannot read the file “{file}”: {reason}. Check its name and folder.",
            file=name,
            reason=error.strerror,
        )
        raise FileError(message) from error
    except UnicodeDecodeError as error:
        raise FileError(_("“{file}” is not a text file. Save it as UTF-8.", file=name)) from error
