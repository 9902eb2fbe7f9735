-- Uses the language server as a person would, and writes what Neovim then knows as JSON.

local seen = {}

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 10), 'no ' .. what)
end

local function diagnostics()
  return vim.tbl_map(function(item)
    local line = vim.api.nvim_buf_get_lines(0, item.lnum, item.lnum + 1, true)[1]
    return { line:sub(item.col + 1, item.end_col), item.severity }
  end, vim.diagnostic.get(0))
end

local function go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search('\\V' .. text, 'c') ~= 0, text)
end

local function ask(method)
  local replies = vim.lsp.buf_request_sync(0, method, vim.lsp.util.make_position_params(), 60000)
  return select(2, next(replies)).result
end

local function definition_of(text)
  local main = vim.api.nvim_get_current_buf()
  go_to(text)
  vim.lsp.buf.definition()
  wait_for('definition', function() return vim.api.nvim_get_current_buf() ~= main end)
  local place = { vim.fn.expand('%:t'), vim.api.nvim_get_current_line():sub(vim.fn.col('.')):match('%S+') }
  vim.api.nvim_set_current_buf(main)
  return place
end

local function session()
  vim.cmd('edit main.fs')
  wait_for('diagnostics', function() return #diagnostics() == 2 end)
  seen.opened = diagnostics()

  vim.cmd('%s/dupp/dup/')
  vim.api.nvim_buf_set_lines(0, -1, -1, true, { '( 😀 ) oöps', '( é ) sco' })
  wait_for('new diagnostics', function() return #diagnostics() == 3 end)
  seen.edited = diagnostics()

  go_to('größe')
  seen.hover = vim.lsp.util.convert_input_to_markdown_lines(ask('textDocument/hover').contents)

  vim.o.virtualedit = 'onemore'
  vim.cmd('normal! G$l')
  local item = ask('textDocument/completion').items[1]
  vim.lsp.util.apply_text_edits({ item.textEdit }, vim.api.nvim_get_current_buf(), 'utf-16')
  seen.completed = vim.api.nvim_get_current_line()

  seen.definitions = { definition_of('größe'), definition_of('if') }
end

local ok, trouble = pcall(session)
seen.trouble = not ok and trouble or nil
io.stdout:write(vim.fn.json_encode(seen))
vim.cmd('qall!')
