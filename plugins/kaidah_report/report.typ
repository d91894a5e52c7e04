#let navy = rgb("#1f3a56")
#let rule = 0.4pt + rgb("#d5dbe1")
#let shade = rgb("#eef1f4")
#let faint = text.with(size: 8pt, fill: rgb("#47505a"))
// Unlike `strong`, it has no place of its own in the document, so its layout can be used again.
#let bold = text.with(weight: "bold")
#let badge(ink, body) = text(size: 7.5pt, weight: "bold", fill: rgb(ink), body)
#let tall = box.with(inset: (y: 1.5pt))
// So that the fractions of two lines do not touch.
#let under-tall = box.with(inset: (top: 4.5pt, bottom: 1.5pt))
#let opening = math.stretch($\($.body, size: 2.2em)
#let closing = math.stretch($\)$.body, size: 2.2em)
#let flat = text.with(font: "New Computer Modern Math", weight: 450)
#let low = text.with(size: 0.7em, baseline: 0.3em)
#let prose(body) = block(above: 8pt, body)
#let lead(body) = block(sticky: true, breakable: false, above: 9pt, below: 4pt, bold(size: 10pt, fill: navy, body))
#let caption(body) = block(sticky: true, above: 9pt, below: 4pt, body)
#let working(body) = block(above: 4pt, body)
#let note(body) = block(above: 4pt, faint(body))

// Cells side by side from plain blocks, which typst lays out in half the time of a table.
#let row(widths, sides, cells, ..style) = block(
  width: 100%, breakable: false, spacing: 0pt, inset: (y: 2.6pt), stroke: (y: rule), ..style,
  stack(dir: ltr, ..cells.zip(widths, sides).map(((cell, width, side)) => block(
    width: width, inset: (x: 3pt), if side == left { cell } else { align(side, cell) },
  ))),
)

#let sheet(shares, sides, head, ..cells) = block(breakable: head == (), above: 4pt, {
  let widths = shares.map(share => 100% * (share / shares.sum()))
  if head != () { row(widths, sides, head.map(bold), fill: shade) }
  for cells in cells.pos().chunks(shares.len()) { row(widths, sides, cells) }
})

// A long table. Its rows are one cell of a grid, whose head returns on each page.
#let long-sheet(shares, sides, head, inset: 2.2pt, ..cells) = block(above: 4pt, {
  let row = row.with(shares.map(share => 100% * (share / shares.sum())), sides, inset: (y: inset))
  grid(
    columns: 100%,
    ..if head != () { (grid.header(row(head.map(bold), fill: shade)),) },
    for cells in cells.pos().chunks(shares.len()) { row(cells) },
  )
})
#let front-sheet = long-sheet.with(inset: 6pt)

#let ruled = block.with(width: 100%, spacing: 0pt, inset: (x: 3pt, y: 3pt), stroke: (y: rule))
#let part(width, body) = align(horizon, block(width: width, body))
#let abreast = stack.with(dir: ltr, spacing: 4pt)
#let step(title, body, margin) = ruled(breakable: false, abreast(
  part(33mm, faint(title)), part(100% - 59mm - 8pt, body), part(26mm, align(right, faint(margin))),
))
#let limit(title, body, outcome, margin) = ruled(breakable: false, fill: rgb("#f4f6f8"), abreast(
  part(33mm, title), part(100% - 81mm - 12pt, body),
  part(22mm, align(right, outcome)), part(26mm, align(right, faint(margin))),
))

#let drawing(svg, width, caption) = box(width: calc.max(width, 120pt), inset: (y: 4pt), {
  image(bytes(svg), format: "svg", width: width)
  block(above: 4pt, caption)
})
// A user's picture keeps its own size, up to the page's width and half its height.
#let photo(name, caption) = box(inset: (y: 4pt), context {
  let size = measure(image(name))
  let share = calc.min(1, 176mm / size.width, 130mm / size.height)
  image(name, width: share * size.width)
  block(above: 4pt, caption)
})
#let pictures(..each) = align(center, block(each.pos().join(h(8pt, weak: true))))
#let beside(table, ..each) = block(grid(
  columns: (1fr, auto), column-gutter: 4mm, table, align(center, stack(..each)),
))

// Shrinks what would not fit on one page.
#let fitted(body) = layout(room => {
  let at(share) = block(width: room.width / share, body)
  let shares = range(20, 4, step: -1).map(n => n / 20)
  let share = shares.find(n => n == 0.25 or measure(at(n)).height * n <= room.height)
  scale(share * 100%, reflow: true, at(share))
})

#let titled(body) = {
  show heading: set text(fill: navy)
  show heading: set block(above: 16pt, below: 7pt)
  show heading.where(level: 1): set text(size: 15pt)
  show heading.where(level: 1): set block(
    above: 26pt, below: 10pt, width: 100%, inset: (bottom: 5pt), stroke: (bottom: 1pt + navy),
  )
  show heading.where(level: 2): set text(size: 12pt)
  show heading.where(level: 3): set text(size: 11pt)
  body
}

// Typst searches every rule in force for each word, so only those that all text needs stand here.
#let styled(given, body) = {
  {
    set document(title: given.title, author: given.firm, keywords: given.keywords, date: none)
    []
  }
  set text(size: 9pt, lang: given.lang)
  set par(leading: 0.5em, spacing: 7pt)
  set page(
    margin: (left: 20mm, right: 14mm, y: 17mm),
    header: faint[#given.title #h(1fr) #given.firm],
    footer: faint[#given.foot #h(1fr) #given.seal #h(2em) #given.page-word #context counter(page).display("1 / 1", both: true)],
  )
  body
}

#let report(given, logo, title-block, opening, body) = {
  show: styled.with(given)
  if opening != none {
    page(header: none, fitted({
      set text(size: 10pt)
      show text.where(size: 7.5pt): set text(size: 9.5pt)
      block(text(fill: navy, upper(given.kind)))
      block(text(size: 18pt, fill: navy, strong(given.title)))
      line(length: 100%, stroke: 1.5pt + navy)
      opening
    }))
  }

  page(header: none, footer: none, {
    set text(size: 11pt)
    set par(spacing: 1.2em)
    if logo != none { box(image(logo, width: 50mm, height: 20mm, fit: "contain")) + h(1fr) }
    text(size: 14pt, fill: navy, strong(given.firm))
    v(1fr)
    block(text(size: 13pt, fill: navy, upper(given.kind)))
    block(text(size: 26pt, fill: navy, strong(given.title)))
    line(length: 100%, stroke: 1.5pt + navy)
    {
      show text: set text(size: 11pt)
      title-block
    }
    v(2fr)
    let sign(role, name) = [#role #v(22mm) #line(length: 100%, stroke: 0.5pt) #name \ #text(size: 9pt, given.signed)]
    grid(
      columns: (1fr, 1fr), column-gutter: 25mm,
      sign(given.prepared, given.engineer), sign(given.checked, given.checker),
    )
  })

  titled({
    show outline.entry.where(level: 1): set text(weight: "bold")
    outline(title: given.contents, depth: 3, indent: 1.2em)
  })
  body
}
