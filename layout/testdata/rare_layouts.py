#!/usr/bin/env python3
"""Like layouts.py, with the properties and values that it leaves out.

usage: rare_layouts.py flex|grid SEED COUNT
"""
import re
import sys

sys.dont_write_bytecode = True
import layouts

SELF = ["start", "end", "center", "stretch", "safe center", "safe end"]
CONTENT = ["start", "end", "center", "stretch", "safe center", "space-between", "space-around", "space-evenly"]
KEYWORDS = ["min-content", "max-content", "fit-content"]
FIXED_TRACKS = ["8", "minmax(6, 1fr)", "minmax(10, auto)", "20%", "[a] 5 [b] 9"]
TRACKS = ["1fr", "2fr", "auto", "5", "20%", "min-content", "max-content", "fit-content(8)", "minmax(auto, 7)",
          "minmax(min-content, 1fr)", "minmax(3, max-content)", "minmax(max-content, 6)"]
LINES = ["span 2", "span 3", "2", "-2", "4", "-6", "3 / 1", "span 2 / 3", "2 / span 2", "auto / -1",
         "a", "a / b", "a 2", "b -1", "1 / span b", "span a / -1", "head", "main-start / side-end"]

layouts.LENGTHS = re.compile(layouts.LENGTHS.pattern + "|^grid-auto-(rows|columns)$")
# The baseline goes at the bottom of the cell, and the root becomes the screen for fixed boxes.
layouts.BASE += f"""
@font-face {{ font-family: cells; src: local('DejaVu Sans Mono');
  ascent-override: {layouts.ADVANCE:.4%}; descent-override: 0%; line-gap-override: 0% }}
p {{ font-family: cells }}
section {{ contain: layout }}
"""


class Maker(layouts.Maker):
    def template(self):
        if self.random.random() < 0.3:
            run = f"repeat({self.random.choice(['auto-fill', 'auto-fit'])}, {self.random.choice(FIXED_TRACKS)})"
            return self.random.choice(["", "", "4 "]) + run
        tracks = self.random.choices(TRACKS, k=self.random.randint(1, 4))
        return " ".join(self.random.choice(["", "", "[a] ", "[b] "]) + track for track in tracks)

    def container(self, style, root):
        super().container(style, root)
        if style.get("display") == "grid":
            self.maybe(style, 0.7, "grid-template-columns", self.template())
            self.maybe(style, 0.3, "grid-template-rows", self.template())
            self.maybe(style, 0.2, "grid-template-areas", "'head head' 'side main'", "'side head .' 'side main main'")
            self.maybe(style, 0.35, "grid-auto-flow", "column", "dense", "column dense")
            self.maybe(style, 0.2, "grid-auto-columns", "6", "1fr", "3 min-content")
            self.maybe(style, 0.2, "grid-auto-rows", "2", "1fr", "1 minmax(2, auto)")
            self.maybe(style, 0.15, "justify-items", *SELF, "right")
        else:
            self.maybe(style, 0.15, "flex-wrap", "wrap", "wrap-reverse")
        self.maybe(style, 0.15, "justify-content", *CONTENT, "left", "right")
        self.maybe(style, 0.15, "align-content", *CONTENT)
        self.maybe(style, 0.25, "align-items", *SELF, *["baseline"] * 4)
        self.maybe(style, 0.05, "gap", "5%")

    def item(self, style, parent):
        super().item(style, parent)
        self.maybe(style, 0.12, "width", *KEYWORDS, "calc(50% - 2)")
        self.maybe(style, 0.05, "height", *KEYWORDS, "calc(50% + 1)")
        self.maybe(style, 0.04, "min-width", "min-content", "max-content", "30%")
        self.maybe(style, 0.04, "max-width", "min-content", "max-content")
        self.maybe(style, 0.04, "min-height", "min-content", "40%")
        self.maybe(style, 0.04, "max-height", "max-content", "50%")
        self.maybe(style, 0.05, "margin", -1, "0 -2", "5%", "auto 0")
        self.maybe(style, 0.03, "padding", "5%")
        self.maybe(style, 0.1, "align-self", *SELF, "baseline")
        self.maybe(style, 0.1, "order", -1, 1, 2)
        self.maybe(style, 0.08, "position", "absolute", "absolute", "fixed")
        for side in "top", "right", "bottom", "left":
            self.maybe(style, 0.3 if "position" in style else 0.03, side, 0, 2, -1, "20%")
        if parent.get("display") == "grid":
            self.maybe(style, 0.25, "grid-column", *LINES)
            self.maybe(style, 0.15, "grid-row", *LINES)
            self.maybe(style, 0.1, "justify-self", *SELF)
            if "grid-template-areas" in parent:
                self.maybe(style, 0.5, "grid-area", "head", "side", "main")
        else:
            self.maybe(style, 0.06, "flex-basis", "content", "0%", "min-content")
            self.maybe(style, 0.05, "flex-grow", 0.25)
            self.maybe(style, 0.05, "flex-shrink", 0.5)


if __name__ == "__main__":
    layouts.Maker = Maker
    layouts.main()
