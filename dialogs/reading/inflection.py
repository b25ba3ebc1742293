"""The cases of a Ukrainian or Russian noun or adjective, guessed from its nominative.

Too many forms do no harm, since nobody types them. Cutting endings off typed words would:
it turns the name Даня into Данія.
"""

from functools import cache

_ADJECTIVE = "ий ой а я е и ая ое ие яя ого его ому ему им ом ем их ими ои у ю ую юю ою ей"
# The first ending that fits decides. All are skeletons, so и stands for і and ї too.
_PARADIGMS = (
    (("ий", "ой", "ая", "ое", "ие", "яя"), _ADJECTIVE),
    (("а",), "а и е у ою ею ой ей ои ий"),
    (("я",), "я и е ю ею ей ям ями ях"),
    (("и",), "и ив ов ей ам ах ами ям ях ями их им ими"),
    (("е", "о"), "е о а я у ю и ом ем ого ому им"),
    (("й",), "й я ю и е ем еви"),
)
_CONSONANT = "а я у ю и е ом ем ови еви ив ов ам ах ами"
_SOFTENED = {"г": "з", "к": "ц", "х": "с"}


@cache
def forms(word: str) -> frozenset[str]:
    """The skeletons of all cases of a word, given the skeleton of its nominative."""
    if len(word) < 3 or word.isascii():
        return frozenset({word})
    stem, endings = word, _CONSONANT
    for nominatives, paradigm in _PARADIGMS:
        if word.endswith(nominatives):
            stem, endings = word[: -len(nominatives[0])], paradigm
            break
    found = {word, *(stem + ending for ending in endings.split())}
    if softened := _SOFTENED.get(stem[-1]):
        found.add(f"{stem[:-1]}{softened}и")
    if word.endswith("и") and len(stem) > 3:
        found.add(stem)
    # Краків, у Кракові; Відень, у Відні.
    for last, oblique in (("ив", "ов"), ("ив", "ев"), ("ен", "н"), ("ет", "т"), ("ец", "ц")):
        if word.endswith(last):
            found.update(word[:-2] + oblique + ending for ending in _CONSONANT.split())
    return frozenset(found)
