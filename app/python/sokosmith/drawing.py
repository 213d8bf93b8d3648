"""Pictures of a position: SVG for a notebook, and pixels for an environment."""

from html import escape

import numpy as np
from numpy.typing import NDArray

WALL, FLOOR, GOAL, BOX, PLACED = "#66728a", "#fbfaf4", "#a9dfc1", "#e8a33d", "#45b578"
PLAYER, PLAYER_ON_GOAL, INK = "#2b74d9", "#2ba5d9", "#2a3140"
SOKOBAN = [WALL, FLOOR, GOAL, PLACED, BOX, PLAYER, PLAYER_ON_GOAL]
# By electrons, from none.
ATOMS = ["#e4e7ee", "#f08a84", "#86b4f2", "#8fd6a8", "#f2d478"] + ["#c9a8ec"] * 12
MODIFIERS = ["", "÷", "+", "↻"]


def _cell_svg(x: int, y: int, code: int) -> str:
    """One cell of Sokoban."""
    ground = WALL if code == 0 else GOAL if code in (2, 3, 6) else FLOOR
    text = f'<rect x="{x}" y="{y}" width="1.02" height="1.02" fill="{ground}"/>'
    if code in (3, 4):
        size = 'width=".8" height=".8" rx=".1"'
        text += f'<rect x="{x}.1" y="{y}.1" {size} fill="{SOKOBAN[code]}"/>'
    if code in (5, 6):
        text += f'<circle cx="{x}.5" cy="{y}.5" r=".35" fill="{PLAYER}"/>'
    return text


def _label(x: float, y: float, text: str) -> str:
    return f'<text x="{x}" y="{y + 0.14}" fill="{INK}">{escape(text)}</text>'


def _molecules_svg(array: NDArray[np.uint8], pieces: dict[tuple[int, int], str]) -> str:
    bonds = atoms = ""
    for (y, x), symbol in pieces.items():
        code, is_player, right, down, _ = array[y, x].tolist()
        for order, across, way in ((right, (0, 1), "h1"), (down, (1, 0), "v1")):
            for line in range(order):
                shift = (line - (order - 1) / 2) * 0.14
                start = f"{x + 0.5 + across[0] * shift} {y + 0.5 + across[1] * shift}"
                bonds += f'<path d="M{start}{way}" stroke="{INK}"/>'
        look = f'fill="{ATOMS[code - 3]}" stroke="{PLAYER if is_player else "none"}"'
        atoms += f'<circle cx="{x}.5" cy="{y}.5" r=".35" {look}/>'
        atoms += _label(x + 0.5, y + 0.5, symbol)
    for y, x in np.argwhere(array[..., 4]).tolist():
        atoms += _label(x + 1, y + 1, MODIFIERS[array[y, x, 4]])
    return bonds + atoms


def svg(array: NDArray[np.uint8], pieces: dict[tuple[int, int], str]) -> str:
    """From a State's array and pieces."""
    grid = array if array.ndim == 2 else np.minimum(array[..., 0], 1)
    rows, columns = grid.shape
    cells = "".join(_cell_svg(x, y, grid[y, x]) for y, x in np.ndindex(rows, columns))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {columns} {rows}" '
        f'width="{32 * columns}" height="{32 * rows}" stroke-width=".07" '
        'font-size=".4" font-family="sans-serif" text-anchor="middle">'
        f'{cells}{_molecules_svg(array, pieces) if array.ndim == 3 else ""}</svg>'
    )


def _palette(colours: list[str]) -> NDArray[np.uint8]:
    return np.array([list(bytes.fromhex(each[1:])) for each in colours], np.uint8)


def pixels(array: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """RGB, with 16 pixels to a cell's side."""
    colours = SOKOBAN if array.ndim == 2 else [WALL, FLOOR, FLOOR, *ATOMS]
    array = np.atleast_3d(array)
    picture: NDArray[np.uint8] = _palette(colours)[array[..., 0]]
    picture = picture.repeat(16, 0).repeat(16, 1)
    # The player at the centre, each bond at its edge, and a modifier at its corner.
    marks = [(PLAYER, 6, 6), (INK, 6, 14), (INK, 14, 6), (BOX, 14, 14)]
    for y, x, mark in np.argwhere(array[..., 1:]).tolist():
        colour, top, left = marks[mark]
        size = 2 + 2 * int(array[y, x, mark + 1])
        rows = slice(16 * y + top, 16 * y + top + size)
        picture[rows, slice(16 * x + left, 16 * x + left + size)] = _palette([colour])
    return picture
