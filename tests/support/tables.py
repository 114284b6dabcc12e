"""A table of any width, in which every amount is different."""


def pay_table(years):
    """Its Markdown, and its amounts."""
    amounts = [f"${1_200_000 + 11_111 * year:,}" for year in range(years)]
    headings = [str(2026 - years + year) for year in range(years)]
    rows = (["Year", *headings], ["---"] * (years + 1), ["Pay", *amounts])
    return "\n".join(f"| {' | '.join(row)} |" for row in rows), amounts
