// Draws the lanes of chart.py. A place is a fraction of the incident's length.

#let job = json(bytes(sys.inputs.job))
#let (names, plot, step, axis) = (165pt, 325pt, 14pt, 14pt)
#let height = axis + step * job.lanes.len()
#let navy = rgb("#1d3a57")
#let x(place) = names + plot * place

#set page(width: names + plot + 20pt, height: height + 2pt, margin: 0pt)
#set text(font: "Libertinus Serif", size: 8pt, fill: rgb("#16202a"))

#for (at, label) in job.ticks {
  place(dx: x(at), dy: axis - 2pt, line(angle: 90deg, length: height - axis + 2pt, stroke: 0.4pt + luma(190)))
  place(dx: x(at) - 25pt, dy: 3pt, box(width: 50pt, align(center, label)))
}

#for (index, lane) in job.lanes.enumerate() {
  let y = axis + step * index
  let bar((from, to), gap, fill) = place(
    dx: x(from),
    dy: y + 3pt,
    rect(width: calc.max(1pt, plot * (to - from) - gap), height: step - 6pt, fill: fill),
  )
  place(dy: y, line(length: x(1), stroke: 0.3pt + luma(225)))
  place(dy: y, box(width: names - 5pt, height: step, clip: true, align(horizon + right, par(leading: 1pt, lane.title))))
  for wait in lane.waits.filter(((from, to)) => to > from) { bar(wait, 0pt, rgb("#e9c27c")) }
  for held in lane.bars { bar(held, 1.5pt, navy) }
  for at in lane.marks { place(dx: x(at) - 2.5pt, dy: y + step / 2 - 2.5pt, rotate(45deg, square(size: 5pt, fill: navy))) }
}
