"""Bytes to text, in whatever encoding the file was saved. Imports nothing heavy."""

from __future__ import annotations

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_SAMPLE = 200_000
_UMLAUT_IN_WORD = re.compile(r"(?<=[A-Za-z])[äöüß]|(?<![A-Za-z])[ÄÖÜ](?=[a-z])|\bü(?=b)")
_USUAL_SIGN = re.compile("[€„“”–°²³\u00a0]")
_UTF8_LETTER = re.compile(rb"\xc3[\x84\x96\x9c\x9f\xa4\xb6\xbc]|\xe2\x82\xac|^\xef\xbb\xbf")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")


def decode(data: bytes) -> str:
    """Return the text of a file without its byte-order marks. Line ends stay as they are.

    UTF-8, UTF-16 and UTF-32 identify themselves. Of the code pages of Windows, the old Mac and
    DOS, the one is taken in which the text looks most like German: general detectors have too
    little to go on in a file of digits with one umlaut.
    """
    wide = _wide_encoding(data)
    text = data.decode(wide, errors="replace") if wide else _decode_narrow(data)
    return text.replace("\ufeff", "")


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:2000]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decode_narrow(data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        sample = data[max(error.start - 100, 0) :][:_SAMPLE]
    if _UTF8_LETTER.search(data):  # UTF-8 to which another program has added
        return _STRAY_BYTE.sub(_as_windows, data.decode(errors="surrogateescape"))
    page = max(_CODE_PAGES, key=lambda page: _germanness(sample.decode(page, errors="replace")))
    return data.decode(page, errors="replace").replace("¤", "€")  # Latin-9 has the euro there


def _as_windows(stray: re.Match[str]) -> str:
    return stray[0].encode(errors="surrogateescape").decode("cp1252", errors="replace")


def _germanness(text: str) -> int:
    return 2 * len(_UMLAUT_IN_WORD.findall(text)) + len(_USUAL_SIGN.findall(text))
