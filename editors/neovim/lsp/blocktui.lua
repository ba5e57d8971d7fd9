return {
  cmd = { 'blocktui', 'lsp' },
  -- The server says nothing of a stylesheet that no blocktui app is given.
  filetypes = { 'tui', 'css' },
  root_markers = { 'go.mod' },
  workspace_required = true,
}
