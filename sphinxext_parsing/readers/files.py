"""The one place where a file's bytes become text."""

import codecs
import re
from os import PathLike
from pathlib import Path

from ..engine.limits import Limits
from ..messages import _
from ..messages.problems import FileError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")


def read_text(path: str | PathLike[str], limits: Limits, shown_as: str | None = None) -> str:
    name = shown_as or str(path)
    try:
        with Path(path).open("rb") as file:
            data = file.read(limits.file_size + 1)
    except (OSError, ValueError) as error:
        message = _(
            "Cannot read the file “{file}”: {reason}. Check its name and folder.",
            file=name,
            reason=getattr(error, "strerror", error),
        )
        raise FileError(message) from error
    if len(data) > limits.file_size:
        raise limits.passed("file_size", _("The file has more than {limit} bytes."))
    for encoding in _encodings(data):
        try:
            if not _CONTROL.search(text := data.decode(encoding)):
                return text
        except UnicodeDecodeError as error:
            if encoding.startswith("utf-8") and not data.decode(errors="ignore").isascii():
                if _CONTROL.search(data.decode(errors="ignore")):
                    break
                message = _(
                    "Line {line} of “{file}” is not in UTF-8, though other parts are. "
                    "Save it all as UTF-8.",
                    line=data.count(b"\n", 0, error.start) + 1,
                    file=name,
                )
                raise FileError(message) from error
    raise FileError(_("“{file}” is not a text file. Save it as UTF-8.", file=name))


def _encodings(data: bytes) -> list[str]:
    """Windows-1252 comes last, since nearly any bytes decode in it."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    even, odd = data[::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) // 4:  # UTF-16 without its mark: most high bytes are zero
        return ["utf-16-be" if even > odd else "utf-16-le"]
    return ["utf-8", "cp1252"]
