-- Stands before each Neovim script, which writes what it sees to the file $SEEN.
local seen = assert(io.open(vim.env.SEEN, 'w'))

local function await(what, condition)
  assert(vim.wait(60000, condition, 10), 'gave up waiting for ' .. what)
end

local function run(work)
  vim.o.hidden = true
  local ok, failure = pcall(work)
  if not ok then seen:write('failure: ', tostring(failure), '\n') end
  seen:close()
  vim.cmd('qall!')
end
