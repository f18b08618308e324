// The PDF's look. memo-typst.lua writes the calls. Quarto reads this file as a Pandoc template,
// so it must hold no dollar sign.

#let navy = rgb("#1f3f66")
#let grey = rgb("#666666")
#let inks = (pass: rgb("#1b7339"), fail: rgb("#b3261e"), not_covered: rgb("#9a5b00"))

#let verdict(status, words) = box(text(
  fill: inks.at(status),
  weight: if status == "pass" { "regular" } else { "bold" },
  words,
))
#let clause(words) = text(size: 7.5pt, fill: grey, words)
#let combination(words) = text(size: 9pt, weight: "regular", fill: grey, [· #words])

#let ratio-bar(status, fill) = box(width: 16mm, height: 5pt, fill: luma(225), baseline: -0.5pt,
  place(left, rect(width: fill, height: 100%, fill: if status == "pass" { navy } else { inks.at(status) })),
)

#let with-badge(status, words, title) = {
  // A check starts where its verdict table fits under its heading.
  block(height: 62mm, breakable: false, above: 2em, below: 0pt)
  v(-62mm)
  block(sticky: true, above: 0pt, below: 0.9em, grid(
    columns: (1fr, auto),
    column-gutter: 4mm,
    align: horizon,
    title,
    box(stroke: 1pt + inks.at(status), inset: 4pt, text(9.5pt, weight: "bold", fill: inks.at(status), words)),
  ))
}

// Lines arrive broken to fit. Should the estimate fall short, shrinking keeps them in the margin.
#let fitted(line, room) = {
  let width = measure(line).width
  if width > room { text(size: 1em * (room / width), line) } else { line }
}

// Measuring takes a third of the time, so only a `wide` step is measured.
#let working(lines, outcome, wide) = {
  let stacked(fit) = {
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    let shown = lines.enumerate().map(((index, line)) => {
      let indent = if index > 0 { 4mm } else { 0mm }
      h(indent) + fit(box(math.equation(math.display(line.body))), indent)
    })
    if outcome != none { shown.last() += [ #h(0.7em)#box(text(9.5pt, outcome))] }
    set par(leading: 0.5em)
    stack(spacing: 0.55em, ..shown.map(par))
  }
  if wide {
    layout(size => stacked((line, indent) => fitted(line, size.width - indent)))
  } else {
    stacked((line, _) => line)
  }
}

#let step(meaning, lines, outcome, source, number, wide) = block(breakable: false, above: 0.78em, below: 0.78em, grid(
  columns: (31mm, 1fr, 15.5mm, 9mm),
  column-gutter: 1.2mm,
  align: (left + horizon, left + horizon, right + horizon, right + horizon),
  { set par(leading: 0.35em); pad(right: 0.8mm, text(8.5pt, meaning)) },
  working(lines, outcome, wide),
  { set par(leading: 0.3em); clause(source) },
  clause(number),
))

#let traced(target, value) = link(target, value)

#let given-groups(..groups) = layout(size => {
  let count = if size.width < 150mm { 3 } else { 4 }
  for (source, values) in groups.pos() {
    block(above: 0.8em, below: 0.45em, sticky: true, clause(source))
    block(above: 0pt, grid(
      columns: (1fr,) * count,
      row-gutter: 0.55em,
      ..values.map(((value, anchor)) => anchor + fitted(box(text(9.5pt, value)), size.width / count - 1mm)),
    ))
  }
})

#let givens(sketch, values) = if sketch == none { values } else {
  // A long block may break, or it would leave half a page empty.
  layout(size => {
    let room = size.width - measure(sketch).width - 3mm
    let long = measure(block(width: room, values)).height > 75mm
    block(breakable: long, grid(
      columns: (1fr, auto),
      column-gutter: 3mm,
      values,
      align(if long { top } else { horizon }, sketch),
    ))
  })
}

// A unit does not break at its stroke.
#let column-head(words) = {
  show regex("\\(\\S+/\\S+\\)"): box
  strong(words)
}

#let memo-table(caption, columns, aligns, ..cells) = {
  let cells = cells.pos()
  let count = columns.len()
  set text(9pt)
  set par(leading: 0.4em, justify: false)
  // A short table is kept whole.
  block(breakable: cells.len() > 13 * count, above: 1em, below: 1.1em, {
    if caption != none { block(sticky: true, below: 0.5em, caption) }
    table(
      columns: columns,
      align: aligns.map(side => side + horizon),
      // Words stand clear of the figures that end just before them.
      inset: (column, _) => {
        let after-figures = column > 0 and aligns.at(column - 1) == right and aligns.at(column) == left
        (left: if after-figures { 7pt } else { 3.5pt }, right: 3.5pt, y: 3.3pt)
      },
      stroke: (_, row) => (bottom: if row == 0 { 0.6pt } else { 0.3pt + luma(175) }, top: if row == 1 { 0.6pt }),
      table.header(..cells.slice(0, count).map(column-head)),
      ..cells.slice(count),
    )
  })
}

#let memo-figure(picture, caption) = block(breakable: false, width: 100%, above: 1.1em, below: 1.1em, {
  set align(center)
  block(below: 0.7em, picture)
  text(9pt, caption)
})

#let notation(..entries) = layout(size => {
  set text(8.5pt)
  set par(leading: 0.35em)
  let entries = entries.pos()
  // Read down each column, a page at a time.
  columns(2, gutter: 6mm, grid(columns: (27mm, 1fr), column-gutter: 1.5mm, row-gutter: 0.62em, ..entries.flatten()))
})

#let lesson(title, idea, mistakes, sketch) = block(
  width: 100%,
  breakable: false,
  stroke: (left: 2pt + navy),
  fill: navy.lighten(96%),
  inset: (x: 8pt, y: 7pt),
  grid(columns: (1fr, 56mm), column-gutter: 3mm, align: (left, center + horizon), {
    set text(9pt)
    set par(leading: 0.5em, spacing: 0.75em)
    par(text(9.5pt, fill: navy, title))
    par(idea)
    par(mistakes)
  }, sketch),
)

// Words that introduce what follows stay on its page.
#let lead(words) = block(sticky: true, width: 100%, words)

#let notice(style, status, words) = if style == "why" {
  block(above: 0.7em, below: 0.8em, inset: (left: 32.2mm), text(8.5pt, fill: navy, words))
} else if style == "recall" {
  block(above: 0.8em, below: 0.8em, sticky: true, text(8.5pt, fill: navy, words))
} else if style == "sentence" {
  block(sticky: status == "lead", above: 0.8em, below: 0.8em, inset: (left: 32.2mm), text(9pt, words))
} else {
  let ink = inks.at(status, default: inks.not_covered)
  block(
    width: 100%,
    breakable: false,
    stroke: (left: 2pt + ink),
    fill: ink.lighten(93%),
    inset: (x: 8pt, y: 6pt),
    text(size: if style == "overall" { 10.5pt } else { 9pt }, words),
  )
}

#let title-block(info) = context {
  let sheet = [#info.sheet #counter(page).display() #info.of #counter(page).final().first()]
  let boxes = (info.revision, info.date).filter(words => words != "") + (sheet,)
  set text(9pt)
  table(
    columns: (1fr,) + (auto,) * boxes.len(),
    stroke: 0.5pt,
    inset: 4pt,
    align: horizon,
    [#strong(info.name) · #info.kind],
    ..boxes.map(words => [#words]),
  )
}

#let cover(info, facts, logo) = {
  let signature(role, ..names) = align(center, {
    line(length: 85%, stroke: 0.5pt)
    strong(role)
    for name in names.pos() { if name != "" [\ #name] }
    [\ #clause(info.signature)]
  })
  v(14mm)
  logo
  v(1fr)
  text(14pt, fill: grey, info.kind)
  block(above: 1em, below: 1.4em, par(leading: 0.4em, text(26pt, weight: "bold", fill: navy, info.name)))
  line(length: 100%, stroke: 1pt + navy)
  grid(
    columns: (28mm, 1fr),
    row-gutter: 0.9em,
    ..facts.map(((label, words)) => (text(11pt, fill: grey, label), text(11pt, words))).flatten(),
  )
  v(2fr)
  grid(
    columns: (1fr, 1fr),
    signature(info.designed, info.engineer, info.licence),
    signature(info.checked, info.reviewer),
  )
  v(12mm)
}

#let memo(info, facts, logo, body) = {
  set document(title: info.name, author: if info.engineer == "" { () } else { info.engineer }, date: none)
  set text(font: "Libertinus Serif", size: 10pt, lang: info.language)
  set smartquote(enabled: false)
  set page(
    paper: if info.paper == "a4" { "a4" } else { "us-letter" },
    margin: (x: 18mm, top: 27mm, bottom: 20mm),
    numbering: none,
    header: title-block(info),
    header-ascent: 6mm,
    footer: text(7pt, fill: grey)[
      #info.designed: #box(width: 28mm, repeat[.]) #info.checked: #box(width: 28mm, repeat[.])
      #h(1fr) #info.stamp
    ],
  )
  set math.equation(numbering: none)
  show math.equation: set text(font: "New Computer Modern Math", size: 0.96em, weight: 400)
  set heading(numbering: "1.1")
  show heading: set text(fill: navy)
  show heading.where(level: 1): set text(16pt)
  show heading.where(level: 1): set block(above: 1.8em, below: 0.9em)
  show heading.where(level: 2): set text(12.5pt)
  show heading.where(level: 3): set text(10.5pt)
  show heading.where(level: 3): set block(above: 1.2em, below: 0.7em)
  show link: set text(fill: navy)
  show math.equation: it => { show link: set text(fill: black); it }
  show outline.entry.where(level: 1): set block(above: 1.1em)
  show outline.entry.where(level: 1): strong
  set list(spacing: 0.8em)

  cover(info, facts, logo)
  pagebreak()
  body
}

#let contents(title) = {
  // On a new page, unless this one is nearly empty. Asking for the position would cost a layout pass.
  block(height: 175mm, breakable: false, above: 2em, below: 0pt)
  v(-175mm)
  outline(title: title, depth: 2)
  pagebreak(weak: true)
}

