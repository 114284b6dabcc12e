// What every document shares, and the functions that render/pdf.py calls for Markdown.

#let accent = rgb("#1d6375")
#let muted = luma(85)
#let hairline = 0.4pt + luma(165)
#let rule = line(length: 100%, stroke: hairline)
#let counted(number, thing) = [#number #thing#if number != 1 [s]]

#let formula(body) = text(top-edge: "bounds", bottom-edge: "bounds", body)
#let displayed(body) = block(inset: (left: 1.6em), par(hanging-indent: 1.5em, body))
#let lead-in(body) = block(sticky: true, par(body))
#let authority(body) = [#h(0.4em, weak: false)#text(0.88em, muted, weight: "regular", body)]
#let aside(body) = block(stroke: (left: 1.5pt + luma(180)), inset: (left: 0.8em, y: 0.3em), body)

// Moves to the next page whole, unless it is taller than `share` of a page.
#let together(body, share: 100%) = layout(room => {
  let height = measure(block(width: room.width, body)).height
  block(width: 100%, breakable: height > room.height * share, body)
})

// The columns of a table, in groups that fit `room`. Each group starts with the first column.
#let column-groups(widths, room) = {
  let groups = ((0,),)
  for x in range(1, widths.len()) {
    let is-full = (..groups.last(), x).map(each => widths.at(each)).sum() > room
    if is-full and groups.last().len() > 1 { groups.push((0, x)) } else { groups.last().push(x) }
  }
  groups
}

// A table too wide for the page wraps its cells, then takes smaller type, then comes in parts.
#let data-table(to-right, unbreakable, has-header, rows) = {
  set text(0.94em, number-width: "tabular")
  let (roomy, tight, smallest) = (0.7em, 0.35em, 0.85)
  let rows = if has-header { (rows.first().map(strong), ..rows.slice(1)) } else { rows }
  let made(group, columns, padding) = {
    let cells = rows.map(row => group.map(x => row.at(x)))
    table(
      columns: columns,
      align: (x, y) => {
        (if to-right.at(group.at(x)) { right } else { left }) + if y == 0 and has-header { bottom } else { top }
      },
      inset: (x: padding, y: 0.36em),
      stroke: (x, y) => (bottom: hairline, top: if y == 0 { 0.7pt } else { hairline }),
      ..if has-header { (table.header(..cells.remove(0), table.hline(stroke: 0.5pt)),) },
      ..cells.flatten(),
      table.hline(stroke: 0.7pt),
    )
  }
  layout(room => {
    let width-for(contents) = 2 * tight.to-absolute() + calc.max(0pt, ..contents.map(each => measure(each).width))
    // A long formula can break, though a word cannot.
    let least = unbreakable.map(pieces => calc.max(0pt, ..pieces.map(piece => {
      let width = width-for((strong(piece),))
      if type(piece) == str { width } else { calc.min(width, room.width / 2) }
    }), width-for(())))
    let fitted(group) = {
      let natural = made(group, group.len(), roomy)
      if measure(natural).width <= room.width { return natural }
      let needed = group.map(x => least.at(x))
      let spare = room.width - needed.sum()
      let wanted = group.map(x => calc.max(width-for(rows.map(row => row.at(x))) - least.at(x), 0.1pt))
      let shares = needed.zip(wanted).map(((need, want)) => need + calc.max(spare, 0pt) * (want / wanted.sum()))
      set text(1em * calc.min(room.width / needed.sum(), 1))
      made(group, shares.map(share => share / 1pt * 1fr), tight)
    }
    let is-near = least.sum() * smallest <= room.width
    for group in column-groups(least, if is-near { least.sum() + 1pt } else { room.width }) {
      together(fitted(group), share: 35%)
    }
  })
}

#let letter-pages(title, reference: none, size: 11pt, margin: 1in, columns: 1, body) = {
  set document(title: title, author: "EA Study", date: none)
  set text(font: "Libertinus Serif", size: size, lang: "en", region: "us")
  set par(leading: 0.58em, spacing: 0.95em)
  set list(indent: 0.2em, spacing: 0.7em)
  set enum(spacing: 0.7em)
  // Figures look the same in a formula as in the sentence before it.
  show math.equation: set text(font: (
    (name: "Libertinus Serif", covers: regex("[0-9$%,.a-zA-Z]")),
    "New Computer Modern Math",
  ))
  show heading.where(level: 1): set text(size * 1.45)
  show heading.where(level: 2): set text(size * 1.2)
  show heading.where(level: 3): set text(size)
  show heading: set block(above: 1.25em, below: 0.7em)
  set page(paper: "us-letter", margin: margin, columns: columns, footer: context {
    set text(8.5pt, muted)
    let number = [Page #counter(page).display() of #counter(page).final().first()]
    grid(columns: (1fr, auto), gutter: 2em, [#title#if reference != none [ · #reference]], number)
  })
  body
}

#let masthead(title, subtitle) = block(below: 1.4em, {
  block(below: 0.9em, text(9pt, accent, tracking: 1.5pt, weight: "bold")[EA STUDY])
  block(below: 0.9em, text(20pt, weight: "bold", title))
  if subtitle != none { block(below: 0.8em, text(10.5pt, muted, subtitle)) }
  line(length: 100%, stroke: 0.8pt + accent)
})

#let question-title(number, beside) = block(sticky: true, below: 0.9em, grid(
  columns: (auto, 1fr),
  align: (left + bottom, right + bottom),
  gutter: 1em,
  inset: (bottom: 0.4em),
  heading(level: 2, [Question #number]),
  text(0.9em, muted, beside),
  grid.hline(stroke: 0.6pt),
))

#let choice-list(choices) = if choices != () {
  block(inset: (left: 1.2em), grid(
    columns: (2.1em, 1fr),
    row-gutter: 0.8em,
    ..choices.map(choice => ([(#choice.letter)], choice.text)).flatten(),
  ))
}
