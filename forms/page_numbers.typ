// Pages that hold only their number, to lay over those of a binder.

#let sizes = json(bytes(sys.inputs.job)).sizes

#set document(date: none)
#set text(font: "Libertinus Serif", size: 13pt, weight: "bold")

#for (index, (width, height)) in sizes.enumerate() {
  page(width: width * 1pt, height: height * 1pt, margin: (x: 0.6in, y: 0.28in), fill: none, {
    align(right)[Packet page #(index + 1)]
  })
}
