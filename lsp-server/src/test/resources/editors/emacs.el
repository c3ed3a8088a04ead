;;; Works on router.yangpp as a user would, and writes what it sees to the file $SEEN.  -*- lexical-binding: t -*-

(require 'flymake)
(require 'xref)

(defun note (name value)
  (let ((coding-system-for-write 'utf-8-unix))
    (write-region (format "%s: %s\n" name value) nil (getenv "SEEN") t 'quiet)))

(defun await (what condition)
  (let ((deadline (+ (float-time) 60)))
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (error "Gave up waiting for %s" what))
      (accept-process-output nil 0.02)
      ;; Emacs is never idle in batch mode, and both clients send edits from idle timers.
      (dolist (timer (copy-sequence timer-idle-list))
        (timer-event-handler timer)))))

(defun go-after (text)
  (goto-char (point-min))
  (search-forward text))

(defun click-lens ()
  "Runs the lens of the class in base.yangpp, and notes the place that the server names."
  (await "the client" (lambda () (bound-and-true-p lsp-managed-mode)))
  (go-after "class asset")
  (let* ((lenses (lsp-request "textDocument/codeLens" `(:textDocument ,(lsp--text-document-identifier))))
         (lens (elt lenses (1- (length lenses))))
         (messages (lambda () (with-current-buffer "*Messages*" (buffer-string)))))
    (call-interactively (lsp-lens--create-interactive-command (lsp:code-lens-command? lens)))
    (await "the lens" (lambda () (string-match-p "Found at: " (funcall messages))))
    (string-match "Found at: \\([^:]+:[0-9]+\\)" (funcall messages))
    (note "lens" (match-string 1 (funcall messages)))))

(defun work ()
  (switch-to-buffer (find-file-noselect "router.yangpp"))
  (run-hooks 'post-command-hook)
  (await "the client" (lambda () (bound-and-true-p flymake-mode)))
  (flymake-start)
  (await "a diagnostic" #'flymake-diagnostics)
  (dolist (found (flymake-diagnostics))
    (note "diagnostic"
          (format "%s: %s"
                  (buffer-substring (flymake-diagnostic-beg found) (flymake-diagnostic-end found))
                  (replace-regexp-in-string "\\`yangpp[^:]*: " "" (flymake-diagnostic-text found)))))

  (go-after "type strin")
  (insert "g")
  (await "the fix" (lambda () (null (flymake-diagnostics))))
  (note "fixed" (string-trim (thing-at-point 'line)))

  (go-after "refine ser")
  (let ((this-command #'xref-find-definitions))
    (call-interactively this-command))
  (note "definition" (format "%s: %s" (buffer-name) (buffer-substring (point) (line-end-position))))
  (when (featurep 'lsp-mode)
    (require 'lsp-lens)
    (click-lens))

  (switch-to-buffer "router.yangpp")
  (go-after "// default")
  (replace-match "default ;")
  (backward-char)
  (let* ((table (nth 2 (run-hook-with-args-until-success 'completion-at-point-functions)))
         (labels (mapcar #'string-trim (all-completions "" table))))
    (note "completion" (string-join (sort labels #'string<) " "))))

(condition-case failure
    (work)
  (error (note "failure" (error-message-string failure))))
(kill-emacs 0)
