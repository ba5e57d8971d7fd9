-- Run by .ci/neovim. It edits only the buffer, never the file.
local patience = 5 * 60 * 1000 -- a first load compiles the package's imports

local function await(what, satisfied)
  assert(vim.wait(patience, satisfied, 20), 'still waiting for ' .. what)
  print('ok: ' .. what .. '\n')
end

local function ask(method, params)
  local answer = assert(vim.lsp.get_clients({ bufnr = 0 })[1]:request_sync(method, params, patience, 0))
  assert(not answer.err, vim.inspect(answer.err))
  return answer.result
end

local function check()
  vim.cmd.edit('cmd/demo/dashboard/panel.tui')
  await('the server', function() return #vim.lsp.get_clients({ bufnr = 0, name = 'blocktui' }) == 1 end)

  local line = '<text>😀 {{ Titel }}</text>'
  local column = line:find('Titel') - 1
  vim.api.nvim_buf_set_lines(0, 1, 1, true, { line })
  await('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)
  assert(#found == 1 and found[1].lnum == 1 and found[1].col == column, vim.inspect(found))
  assert(found[1].message:find('did you mean Title?', 1, true), found[1].message)

  vim.api.nvim_win_set_cursor(0, { 2, column + 2 })
  local offers = ask('textDocument/completion', vim.lsp.util.make_position_params(0, 'utf-16')).items
  assert(vim.iter(offers):any(function(item) return item.label == 'Title' end), vim.inspect(offers))
  print('ok: a completion\n')

  vim.lsp.buf.code_action({ apply = true })
  await('the quick fix', function() return vim.api.nvim_get_current_line() == '<text>😀 {{ Title }}</text>' end)
  await('the diagnostic to go', function() return #vim.diagnostic.get(0) == 0 end)
  await('semantic tokens', function()
    local tokens = vim.lsp.semantic_tokens.get_at_pos(0, 1, column) or {}
    return #tokens == 1 and tokens[1].type == 'property'
  end)

  vim.lsp.buf.format({ timeout_ms = patience })
  assert(vim.fn.getline(2) == '  <text>😀 {{ Title }}</text>', vim.fn.getline(2))
  print('ok: formatting\n')

  vim.api.nvim_win_set_cursor(0, { 2, column + 2 })
  vim.lsp.buf.definition()
  await('a definition', function() return vim.fn.expand('%:t') == 'panel.go' and vim.fn.expand('<cword>') == 'Title' end)
end

-- After start-up, so that the plugin has been loaded as it is for a user.
vim.schedule(function()
  local passed, fault = xpcall(check, debug.traceback)
  if not passed then
    io.stderr:write(fault, '\n')
  end
  vim.cmd(passed and 'quitall!' or 'cquit!')
end)
