-- Renames a typedef after a git pull, then its module, and writes the saved files to the file $SEEN.

local function git(...)
  local output = vim.fn.system({ 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ... })
  assert(vim.v.shell_error == 0, output)
end

local function commit(folder, files)
  for name, text in pairs(files) do
    vim.fn.writefile({ text }, folder .. '/' .. name)
  end
  git('-C', folder, 'add', '.')
  git('-C', folder, 'commit', '-m', 'Change the models')
end

local function importer(name, body)
  local prefix = name:sub(1, 1)
  return ('module %s { namespace urn:%s; prefix %s; import types { prefix t; } %s }'):format(name, prefix, prefix, body)
end

local function rename(old, new)
  vim.fn.search(old, 'cw')
  vim.lsp.buf.rename(new)
  await('the rename', function() return vim.fn.getline(1):find(new) ~= nil end)
  vim.cmd('wall')
end

local function work()
  commit('.', {
    ['types.yang'] = 'module types { namespace urn:t; prefix t; typedef title { type string; } }',
    ['user.yang'] = importer('user', 'leaf a { type t:title; }'),
  })
  git('clone', '.', '../upstream')
  commit('../upstream', {
    ['user.yang'] = importer('user', "description 'Pulled from upstream.'; leaf a { type t:title; }"),
    ['late.yang'] = importer('late', 'leaf b { type t:title; }'),
  })

  vim.cmd('edit types.yang')
  await('the server', function() return next(vim.lsp.buf_get_clients(0)) ~= nil end)
  vim.fn.search('title')
  local parameters = vim.lsp.util.make_position_params()
  parameters.context = { includeDeclaration = false }
  local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/references', parameters, 60000))
  assert(#answer.result == 1, 'the server has not read the importer')

  git('pull', '../upstream')
  rename('title', 'label')
  rename('types', 'core')
  for _, name in ipairs(vim.fn.glob('*.yang', false, true)) do
    seen:write(name, ': ', table.concat(vim.fn.readfile(name), '\n'), '\n')
  end
end

run(work)
