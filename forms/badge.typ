// A sheet of cards to cut out. Each folds to the size of a staff badge.

#let sides = json(bytes(sys.inputs.job)).sides

#set document(date: none)
#set page(width: 8.5in, height: 11in, margin: (x: 0.875in, top: 0.75in, bottom: 0.5in))
#set text(font: "Libertinus Serif", size: 10pt, ligatures: false, hyphenate: false)

#let side(it) = {
  text(size: 12pt, weight: "bold", it.heading)
  v(-4pt)
  grid(
    columns: (auto, 1fr),
    column-gutter: 8pt,
    row-gutter: 7pt,
    ..it.lines.map(((typed, does)) => (text(weight: "bold", typed), does)).flatten(),
  )
  place(bottom, text(size: 9.5pt, it.foot))
}

#text(size: 16pt)[*Badge cards*  |  Cut on the dashed lines and fold down the middle]

#grid(
  columns: (3.375in,) * 2,
  rows: (2.125in,) * 4,
  inset: 9pt,
  stroke: (thickness: 0.7pt, dash: "dashed"),
  grid.vline(x: 1, stroke: 0.3pt + gray),
  ..sides.map(side) * 4,
)
