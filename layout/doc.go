// Package layout does CSS flexbox and grid on a grid of cells, and redoes only what a change can affect.
//
// Build a tree of [Box] values, give each a [Style] and each leaf its [Content], and call [Engine.Layout]
// after every batch of changes. Sizes are worked out in fractions; then each edge on the screen is rounded
// with floor(x + 0.5), so that neighbours never gap or overlap.
//
// # What a change costs
//
// A parent places a child by asking it questions: how wide its content is, how tall at some width, where
// its baseline lies, whether anything overflows. It asks only those that matter, and the child keeps the
// answers. After a change, the box answers its questions again. If every answer holds, the parent cannot
// be affected and is left alone; if not, the parent does the same. Then only the boxes that changed place
// their children, and only subtrees that moved by a fraction of a cell are rounded again. Absolute and
// fixed boxes come and go without a look at their siblings. The results always equal a fresh layout's.
//
// # Long lists
//
// A box with more than 16 children keeps them in chunks: runs of neighbours, joined in a tree. If it is a flex
// column or row that does not wrap, and its observer is a [SlideObserver], each chunk also keeps totals of its
// children's sizes. A child that changes, comes or goes is then placed again with its own chunk, and the others
// slide as a whole, so the cost is logarithmic. That needs children that do not flex, are a whole number of
// cells long, and use no order, baseline or percentage offset. Any other list takes the full algorithm.
//
// # Differences from browsers
//
//   - Every box is box-sizing: border-box and position: relative, and a flex column unless styled otherwise.
//     Text runs left to right. There is no block or inline layout, aspect-ratio, subgrid or last baseline.
//   - A text's baseline is the bottom of its first row.
//   - A scrollbar lies on the border if that side has one, and else takes a cell, but never the last one.
//   - A min-height or max-height of min-content, max-content or fit-content measures the content as if
//     the box had no height. Browsers first let the children fill a height that is given or stretched.
//   - A grid item with a percentage height always takes part in baseline alignment.
//   - An absolute box whose grid line lies among collapsed auto-fit tracks may be off by one gap.
//   - A column that wraps is as wide as all its lines only if its height or max-height is in cells.
//   - Lengths stop at [MaxCells], and explicit tracks, lines and spans at [MaxTracks].
//     Automatic placement may go further by one track for each item.
package layout
