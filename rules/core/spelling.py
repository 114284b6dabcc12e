"""Text as it comes from a word processor, a web page or another keyboard, made plain."""

import re
import unicodedata
from functools import lru_cache

_ALIKE = {
    **dict.fromkeys("\u2212\u2043\u207b\u208b\u02d7\u2796", "-"),
    **dict.fromkeys("\u2044\u2215", "/"),
    **dict.fromkeys("“”„‟«»″", '"'),
    **dict.fromkeys("‘’‚‛′ʼ", "'"),
    **dict.fromkeys("\u034f\ufe0e\ufe0f", ""),
    "\u066a": "%",
}
BUILT_FRACTION = re.compile("[⁰¹²³⁴-⁹]+[/\u2044\u2215][₀-₉0-9]+|[¼-¾⅐-⅞]|⅟[₀-₉0-9]+")
# Unicode parts a whole number from its fraction by a mark of no width.
_UNSEEN_GAP = re.compile(r"[\u200b-\u200d\u2060\u2064](?=\d+\u2044)")


@lru_cache(maxsize=1024)
def _plain_character(character: str) -> str:
    """Not NFKC throughout, which would make 102 of 10², and a digit of a footnote's mark."""
    category = unicodedata.category(character)
    if character in _ALIKE:
        return _ALIKE[character]
    if category == "Nd":
        return str(unicodedata.decimal(character))
    if unicodedata.decomposition(character).startswith(("<wide>", "<small>")):
        return "".join(map(_plain_character, unicodedata.normalize("NFKC", character)))
    return {"Cf": "", "Pd": "-", "Zs": " "}.get(category, character)


def plain_characters(text: str) -> str:
    """The text in the characters of an American keyboard. Tabs and line ends stay."""
    if text.isascii():
        return text
    text = _UNSEEN_GAP.sub(" ", unicodedata.normalize("NFC", text))
    text = BUILT_FRACTION.sub(lambda found: f" {unicodedata.normalize('NFKC', found[0])}", text)
    return "".join(map(_plain_character, text))


def plain_text(text: str) -> str:
    """One value in plain characters, without spare spaces or the quotes around it."""
    return " ".join(plain_characters(text).split()).strip("\"' ")


def plain_key(key: object) -> str:
    """`Hire Date` and `hire-date` as `hire_date`."""
    return re.sub(r"[ -]+", "_", plain_text(str(key)).lower())
