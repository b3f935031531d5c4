-- Works on Main.kt as a person would, through Neovim's own client, and prints what it sees as JSON.
local seen = {}
local function wait(what, test)
  assert(vim.wait(60000, test, 10), "waited in vain for " .. what)
end

local function work()
  vim.cmd("edit Main.kt")
  vim.bo.filetype = "kotlin"
  local main = vim.api.nvim_get_current_buf()
  local id = vim.lsp.start_client({ cmd = { vim.env.NODE, vim.env.CLI, "lsp", "--no-libraries" }, root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(main, id)
  wait("the server", function() return vim.lsp.get_client_by_id(id) ~= nil and vim.lsp.get_client_by_id(id).initialized end)

  vim.fn.search("total")
  vim.lsp.buf.definition()
  wait("the definition", function() return vim.api.nvim_get_current_buf() ~= main end)
  seen.definition = { vim.fn.expand("%:t"), vim.fn.expand("<cword>") }

  vim.api.nvim_set_current_buf(main)
  vim.fn.cursor(1, 1)
  vim.fn.search("total")
  vim.lsp.buf.rename("sum")
  wait("the rename", function() return vim.fn.search("sum", "nw") > 0 end)
  vim.cmd("silent wall")

  vim.api.nvim_buf_set_lines(main, -1, -1, false, { "fun g(cart: Cart) = cart." })
  wait("the error", function() return #vim.diagnostic.get(main) > 0 end)
  seen.errorLine = vim.diagnostic.get(main)[1].lnum
  local params = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = 1, character = 25 } }
  seen.completion = vim.lsp.buf_request_sync(main, "textDocument/completion", params, 60000)[id].result.items[1].label
end

vim.o.hidden = true
local ok, message = pcall(work)
seen.failure = not ok and message or nil
io.stdout:write(vim.fn.json_encode(seen))
vim.cmd("qall!")
