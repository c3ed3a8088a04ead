-- Breaks and mends a closed importer from its open import, and writes the importer's findings to the file $SEEN.

local function findings()
  return vim.tbl_filter(
    function(found) return vim.fs.basename(vim.api.nvim_buf_get_name(found.bufnr)) == 'user.yang' end,
    vim.diagnostic.get())
end

local function types(name)
  return { ('module types { namespace urn:t; prefix t; typedef %s { type string; } }'):format(name) }
end

local function expect(count)
  await(count .. ' findings', function() return #findings() == count end)
  seen:write(count > 0 and findings()[1].code or 'none', '\n')
end

local function work()
  vim.fn.writefile(types('label'), 'types.yang')
  vim.fn.writefile(
    { 'module user { namespace urn:u; prefix u; import types { prefix t; } leaf a { type t:title; } }' }, 'user.yang')
  vim.cmd('edit types.yang')
  expect(1)
  for _, step in ipairs({ { 'title', 0 }, { 'label', 1 }, { 'title', 0 } }) do
    vim.api.nvim_buf_set_lines(0, 0, -1, true, types(step[1]))
    expect(step[2])
  end
end

run(work)
