#!/usr/bin/env python3
"""Like layout/testdata/layouts.py, for features that need styles, text or scrolling as well as layout.

usage: features.py ratio|sticky|viewport|clamp|generated SEED COUNT

Needs what that does. A case is kept only if Chromium and Firefox agree on it.
An element's scroll="x,y" is its scroll offset.
"""
import json
import re
import sys
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[4] / "layout" / "testdata"))
import layouts

CELL = layouts.CELL
SHEET = """
.marked::before { content: "to" }
.counted::after { content: "cpu load"; flex-grow: 1 }
.spaced::before { content: ""; width: 25%; flex-shrink: 0 }
.spaced::after { content: attr(class); order: -1 }
"""
layouts.BASE = layouts.BASE.replace("p { font", "div, p { font") + SHEET
SCROLL = f"""
for (const e of document.querySelectorAll('[scroll]')) e.scrollTo(...e.getAttribute('scroll').split(',').map(n => n * {CELL}))
"""
layouts.MEASURE = SCROLL + layouts.MEASURE.replace("section > div", "main > div")
# A ratio's width and height are both in cells, as the page's cells are square.
RATIOS = ["1", "2", "4 / 1", "3 / 2", "1 / 2", "8"]


class Maker(layouts.Maker):
    def __init__(self, feature, seed):
        super().__init__("flex", seed)
        self.feature = feature

    def item(self, style, parent):
        super().item(style, parent)
        if self.feature == "ratio":
            self.maybe(style, 0.4, "aspect-ratio", *RATIOS)
        if self.feature == "viewport":
            self.maybe(style, 0.3, "width", "25vw", "50vw", "40vh", "calc(50vw - 10%)", "min(30vmax, 50%)")
            self.maybe(style, 0.3, "height", "25vh", "50vh", "10vw", "20vmin")
            self.maybe(style, 0.1, "margin", "5vh 5vw")
        if self.feature == "generated":
            self.maybe(style, 0.5, "class", "marked", "counted", "spaced", "marked counted")

    def node(self, depth, parent=None):
        tag, style, inside = super().node(depth, parent)
        if self.feature == "clamp" and tag == "text" and "display" not in style and self.random.random() < 0.7:
            style.update({"display": "-webkit-box", "-webkit-box-orient": "vertical", "overflow": "hidden"})
            self.maybe(style, 1, "-webkit-line-clamp", 1, 2, 3)
            inside = " ".join(self.random.choices(layouts.WORDS, k=self.random.choice([4, 9, 20])))
        return tag, style, inside

    def scrolled(self, depth):
        """Return a box of whole sizes in which some boxes are sticky."""
        style = {"flex-shrink": "0"}
        self.maybe(style, 0.25, "flex-direction", "row")
        self.maybe(style, 0.2, "padding", 1, "0 2")
        self.maybe(style, 0.2, "border", "single")
        self.maybe(style, 0.2, "margin", 1, "0 2", "2 0 1")
        self.maybe(style, 0.2, "gap", 1)
        self.maybe(style, 0.2, "align-self", "flex-start")
        if depth < 3 and self.random.random() < 0.4:
            style["position"] = "sticky"
            for side, chance in ("top", 0.7), ("bottom", 0.3), ("left", 0.3), ("right", 0.2):
                self.maybe(style, chance, side, 0, 0, 1, 3, "25%")
        if depth == 3 or depth > 0 and self.random.random() < 0.15:
            style.update({"overflow": "auto", "scrollbar-width": "none", "width": "40", "height": str(8 + 4 * depth)})
            style["scroll"] = f"{self.random.choice([0, 0, 3, 11])},{self.random.choice([0, 2, 5, 9, 14, 30])}"
        if depth == 0 or depth < 3 and self.random.random() < 0.3:
            style.setdefault("height", str(self.random.choice([3, 4, 6, 10])))
            self.maybe(style, 0.6, "width", 6, 20, 50)
            return "box", style, []
        return "box", style, [self.scrolled(depth - 1) for _ in range(self.random.randint(2, 4))]

    def tree(self, i):
        if self.feature == "sticky":
            return "box", {"width": "60", "height": "24"}, [self.scrolled(3)]
        self.kind = "grid" if i % 4 == 3 else "flex"
        return self.node(1 + i % 3)


def markup(node, screen=None):
    """Write a tree as a template or, given the size of its screen, as HTML."""
    tag, style, inside = node
    style = dict(style)
    attributes = "".join(f' {name}="{style.pop(name)}"' for name in ("class", "scroll") if name in style)
    css = "; ".join(f"{k}: {layouts.in_pixels(k, v) if screen else v}" for k, v in style.items())
    if screen:
        tag = {"box": "div", "text": "p"}[tag]
        css = re.sub(r"(\d)v(w|h|min|max)", r"\1cq\2", css)  # one page holds all the screens, as containers
    body = inside if isinstance(inside, str) else "".join(markup(child, screen) for child in inside)
    return f'<{tag}{attributes} style="{css}">{body}</{tag}>'


def on_screen(tree, _):
    size = "; ".join(f"{side}: {int(tree[1][side]) * CELL}px" for side in ("width", "height"))
    return f'<main style="container-type: size; {size}">{markup(tree, size)}</main>'


layouts.markup = on_screen


def main():
    feature, seed, count = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
    maker = Maker(feature, seed)
    trees = [maker.tree(i) for i in range(count)]
    agreed = [(tree, a) for tree, a, b in zip(trees, *layouts.measure(trees)) if layouts.agree(a, b)]
    print(f"the browsers agree on {len(agreed)} of {len(trees)}", file=sys.stderr)
    for i, (tree, edges) in enumerate(agreed):
        print(json.dumps({
            "name": f"{feature}-{seed}-{i}",
            "size": f"{tree[1]['width']}x{tree[1]['height']}",
            "sheet": SHEET if feature == "generated" else "",
            "template": markup(tree),
            "edges": [e and [round(v, 2) + 0 for v in e] for e in edges],
        }, separators=(",", ":")))


if __name__ == "__main__":
    main()
