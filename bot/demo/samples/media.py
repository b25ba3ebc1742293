"""Photos and a voice note for those who have none at hand."""

import math
import struct
import wave
from functools import cache
from io import BytesIO
from textwrap import fill

from font_roboto import font_directory
from PIL import Image, ImageDraw, ImageFont

from bot.demo.telegram import Upload
from bot.demo.telegram.files import jpeg

_PAINTS = ("#c8372d", "#2f6fb5", "#e0a526")
_BODY = (70, 300, 78, 252, 170, 232, 238, 162, 408, 162, 478, 228, 540, 238, 528, 258, 556, 270)
_CRUMPLED_FRONT = (534, 286, 562, 304, 548, 330, 78, 330)
_WINDOWS = ((196, 230, 248, 176, 316, 176, 316, 230), (330, 230, 330, 176, 400, 176, 456, 230))
_CRACKS = ((500, 246, 486, 266, 508, 276, 492, 296), (372, 186, 386, 204, 376, 212, 398, 226))
_DEBRIS = ((566, 366, 590, 356, 596, 372), (540, 384, 556, 376, 560, 390))
_NOTES = (392, 494, 587, 494, 523, 392)
_SAMPLE_RATE = 8000


@cache
def _font(size: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(f"{font_directory}/Roboto-Medium.ttf", size)


def damaged_car(variant: int, plate: str = "") -> Upload:
    """A plate keeps one claim's photo from being flagged as another's."""
    # Drawn large and then reduced, since Pillow's shapes have no smooth edges.
    scale = 3
    image = Image.new("RGB", (640 * scale, 440 * scale), "#cfe5f5")
    draw = ImageDraw.Draw(image)

    def at(*points: int) -> list[int]:
        return [point * scale for point in points]

    for x, top in ((20, 110), (120, 60), (250, 100), (400, 40), (520, 90)):
        draw.rectangle(at(x, top, x + 92, 300), "#b7d2e6")
    draw.rectangle(at(0, 290, 640, 440), "#69727c")
    for x in range(20, 640, 130):
        draw.rectangle(at(x, 408, x + 70, 415), "#eef1f4")
    draw.ellipse(at(56, 346, 570, 378), "#545c65")
    draw.polygon(at(*_BODY, *_CRUMPLED_FRONT), _PAINTS[variant % len(_PAINTS)])
    for window in _WINDOWS:
        draw.polygon(at(*window), "#e6f3fb")
    for crack in _CRACKS:
        draw.line(at(*crack), "#30363d", 3 * scale, "curve")
    for shard in _DEBRIS:
        draw.polygon(at(*shard), "#ffe9a8")
    for x in (170, 450):
        draw.circle(at(x, 324), 42 * scale, "#22272c")
        draw.circle(at(x, 324), 21 * scale, "#c5ccd3")
    x, y = at(310, 280)
    draw.text((x, y), plate, "white", _font(24 * scale), "mm")
    return Upload(f"car-{variant + 1}.jpg", jpeg(image.reduce(2)))


def paper_photo(title: str, owner: str) -> Upload:
    image = Image.new("RGB", (300, 400), "#f6f3ea")
    draw = ImageDraw.Draw(image)
    draw.text((24, 24), f"{fill(title, 26)}\n\n{fill(owner, 26)}", "#30363d", _font(17))
    for top in range(200, 380, 24):
        draw.rectangle((24, top, 276, top + 6), "#d5d1c4")
    return Upload("paper.jpg", jpeg(image))


def voice_note() -> Upload:
    """Three seconds of chimes, as WAV: browsers play it, and Python has no Opus encoder."""
    length = _SAMPLE_RATE // 2
    samples = [
        round(6000 * (1 - tick / length) * math.sin(math.tau * pitch * tick / _SAMPLE_RATE))
        for pitch in _NOTES
        for tick in range(length)
    ]
    buffer = BytesIO()
    with wave.open(buffer, "wb") as sound:
        sound.setparams((1, 2, _SAMPLE_RATE, 0, "NONE", ""))
        sound.writeframes(struct.pack(f"<{len(samples)}h", *samples))
    return Upload("voice.wav", buffer.getvalue())
