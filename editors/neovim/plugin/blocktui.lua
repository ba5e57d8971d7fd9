vim.filetype.add({ extension = { tui = 'tui' } })
vim.lsp.enable('blocktui')
