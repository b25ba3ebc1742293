"""The picture that /stats sends, laid out for a phone."""

import io
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from font_roboto import font_files
from PIL import Image, ImageDraw, ImageFont

from locales import formats

WIDTH = 1080
MARGIN = 40
GAP = 24
PADDING = 32
# Pillow does not smooth shapes, so all is drawn this much larger and then reduced.
SCALE = 2
HEADER_HEIGHT = 150
TILE_HEIGHT = 164
TIMELINE_HEIGHT = 380
PANEL_TITLE_HEIGHT = 88
BAR_HEIGHT = 54
MOST_TIMELINE_LABELS = 7

PAPER, CARD, TRACK = "#EEF2F7", "#FFFFFF", "#E6EBF2"
INK, MUTED = "#16233A", "#62708A"
BLUE, GREEN, RED = "#2F6FDE", "#1E9E6A", "#D9433B"


class Tile(NamedTuple):
    label: str
    value: str
    colour: str = INK


class Bar(NamedTuple):
    label: str
    value: int
    colour: str = BLUE


class Panel(NamedTuple):
    title: str
    bars: Sequence[Bar]


@dataclass(frozen=True)
class Chart:
    title: str
    subtitle: str
    tiles: Sequence[Tile]
    timeline: Panel
    breakdowns: Sequence[Panel]


@cache
def _font(size: int, bold: bool) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_files["RobotoBold" if bold else "Roboto"], size * SCALE)


class _Canvas:
    def __init__(self, height: int) -> None:
        self._image = Image.new("RGB", (WIDTH * SCALE, height * SCALE), PAPER)
        self._draw = ImageDraw.Draw(self._image)

    def box(
        self, x: float, y: float, width: float, height: float, colour: str, radius: int
    ) -> None:
        corners = [round(each * SCALE) for each in (x, y, x + width, y + height)]
        rounding = int(min(radius, width / 2, height / 2) * SCALE)
        self._draw.rounded_rectangle(corners, rounding, colour)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: int,
        colour: str = INK,
        *,
        bold: bool = False,
        anchor: str = "lm",
        room: float = WIDTH - 2 * MARGIN,
    ) -> None:
        """Text that is wider than its `room` is set smaller."""
        while size > 8 and _font(size, bold).getlength(text) > room * SCALE:
            size -= 1
        self._draw.text((x * SCALE, y * SCALE), text, colour, _font(size, bold), anchor)

    def png(self) -> bytes:
        output = io.BytesIO()
        self._image.reduce(SCALE).save(output, "PNG")
        return output.getvalue()


def draw(chart: Chart) -> bytes:
    tiles_height = (len(chart.tiles) + 1) // 2 * (TILE_HEIGHT + GAP)
    breakdowns = [panel for panel in chart.breakdowns if panel.bars]
    top = HEADER_HEIGHT + tiles_height + TIMELINE_HEIGHT
    canvas = _Canvas(top + sum(GAP + _height(panel) for panel in breakdowns) + MARGIN)
    canvas.text(MARGIN, 60, chart.title, 46, bold=True)
    canvas.text(MARGIN, 112, chart.subtitle, 28, MUTED)
    _draw_tiles(canvas, chart.tiles)
    _draw_timeline(canvas, chart.timeline, HEADER_HEIGHT + tiles_height)
    for panel in breakdowns:
        _draw_breakdown(canvas, panel, top + GAP)
        top += GAP + _height(panel)
    return canvas.png()


def _height(panel: Panel) -> int:
    return PANEL_TITLE_HEIGHT + len(panel.bars) * BAR_HEIGHT + GAP


def _draw_tiles(canvas: _Canvas, tiles: Sequence[Tile]) -> None:
    width = (WIDTH - 2 * MARGIN - GAP) / 2
    room = width - 2 * PADDING
    for index, tile in enumerate(tiles):
        row, column = divmod(index, 2)
        x, y = MARGIN + column * (width + GAP), HEADER_HEIGHT + row * (TILE_HEIGHT + GAP)
        canvas.box(x, y, width, TILE_HEIGHT, CARD, 24)
        canvas.text(x + PADDING, y + 46, tile.label, 28, MUTED, room=room)
        canvas.text(x + PADDING, y + 108, tile.value, 58, tile.colour, bold=True, room=room)


def _draw_card(canvas: _Canvas, title: str, top: int, height: int) -> None:
    canvas.box(MARGIN, top, WIDTH - 2 * MARGIN, height, CARD, 24)
    canvas.text(MARGIN + PADDING, top + 50, title, 32, bold=True)


def _draw_timeline(canvas: _Canvas, panel: Panel, top: int) -> None:
    _draw_card(canvas, panel.title, top, TIMELINE_HEIGHT)
    bars, left = panel.bars, MARGIN + PADDING
    slot = (WIDTH - 2 * left) / len(bars)
    floor = top + TIMELINE_HEIGHT - 68
    tallest = floor - top - PANEL_TITLE_HEIGHT - 36
    peak = max(bar.value for bar in bars) or 1
    label_every = -(-len(bars) // MOST_TIMELINE_LABELS)
    for index, bar in enumerate(bars):
        middle = left + (index + 0.5) * slot
        height = max(tallest * bar.value / peak, 4)
        colour = bar.colour if bar.value else TRACK
        canvas.box(middle - slot * 0.36, floor - height, slot * 0.72, height, colour, 8)
        if bar.value:
            count = formats.number(bar.value)
            canvas.text(middle, floor - height - 20, count, 24, anchor="mm", room=slot - 4)
        if (len(bars) - 1 - index) % label_every == 0:
            canvas.text(middle, floor + 32, bar.label, 24, MUTED, anchor="mm")


def _draw_breakdown(canvas: _Canvas, panel: Panel, top: int) -> None:
    _draw_card(canvas, panel.title, top, _height(panel))
    left, label_width, count_width = MARGIN + PADDING, 340, 120
    length = WIDTH - 2 * left - label_width - count_width
    peak = max(bar.value for bar in panel.bars) or 1
    for index, bar in enumerate(panel.bars):
        middle = top + PANEL_TITLE_HEIGHT + (index + 0.5) * BAR_HEIGHT
        canvas.text(left, middle, bar.label, 28, room=label_width - GAP)
        canvas.box(left + label_width, middle - 13, length, 26, TRACK, 8)
        if bar.value:
            filled = max(length * bar.value / peak, 8)
            canvas.box(left + label_width, middle - 13, filled, 26, bar.colour, 8)
        count = formats.number(bar.value)
        canvas.text(WIDTH - left, middle, count, 28, bold=True, anchor="rm", room=count_width - 12)
