-- Works on router.yangpp as a user would, and writes what it sees to the file $SEEN.

local function note(name, value)
  seen:write(name, ': ', value, '\n')
end

local function type_keys(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), 'ntx', false)
end

local function work()
  vim.cmd('edit router.yangpp')
  await('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  for _, found in ipairs(vim.diagnostic.get(0)) do
    note('diagnostic', vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col) .. ': ' .. found.message)
  end

  type_keys('/strin;<CR>eag<Esc>')
  await('the fix', function() return #vim.diagnostic.get(0) == 0 end)
  note('fixed', vim.trim(vim.fn.getline('.')))

  type_keys('/serial<CR>')
  vim.lsp.buf.definition()
  await('the jump', function() return vim.fn.expand('%:t') ~= 'router.yangpp' end)
  note('definition', vim.fn.expand('%:t') .. ': ' .. vim.fn.getline('.'):sub(vim.fn.col('.')))

  vim.lsp.codelens.refresh()
  await('the lenses', function() return #vim.lsp.codelens.get(vim.fn.bufnr()) > 0 end)
  type_keys('/class asset<CR>')
  vim.lsp.codelens.run()
  -- The server goes to the place if this version lets it, and else names it in a message.
  local place
  await('the lens', function()
    place = vim.fn.expand('%:t') ~= 'base.yangpp' and vim.fn.expand('%:t') .. ':' .. vim.fn.line('.')
      or vim.fn.execute('messages'):match('Found at: ([^:]+:%d+)')
    return place ~= nil
  end)
  note('lens', place)

  vim.cmd('buffer router.yangpp')
  type_keys('/\\/\\/ default<CR>Cdefault ;<Esc>')
  local parameters = {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = { line = vim.fn.line('.') - 1, character = vim.fn.col('.') - 1 },
  }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', parameters, 60000))
  local labels = vim.tbl_map(function(item) return item.label end, answer.result.items or answer.result)
  table.sort(labels)
  note('completion', table.concat(labels, ' '))
end

run(work)
