;;; kanvas.el --- Fill a Cubical Agda hole with Kanvas  -*- lexical-binding: t -*-

;; Package-Requires: ((emacs "26.1"))
;; SPDX-License-Identifier: MIT

;;; Commentary:

;; Load an Agda file with C-c C-l, put the cursor in a hole, and type C-c C-k.
;; Kanvas searches in the background, and its answer is given to Agda as if you
;; had typed it.  The command `kanvas' has to be on `exec-path'.

;;; Code:

(require 'seq)
(require 'subr-x)

(defvar agda2-mode-map)
(defvar agda2-program-name)
(declare-function agda2-give "agda2-mode")
(declare-function agda2-goal-at "agda2-mode")

(defgroup kanvas nil
  "Fill Cubical Agda holes with Kanvas."
  :group 'agda2)

(defcustom kanvas-command '("kanvas")
  "The program that runs Kanvas, and any arguments that come before `solve'."
  :type '(repeat string))

(defcustom kanvas-timeout 10
  "How many seconds Kanvas may search."
  :type 'number)

(defvar kanvas--process nil
  "The search that is running, if there is one.")

(defun kanvas--place (position)
  "POSITION as LINE:COLUMN, counted in characters from 1."
  (save-restriction
    (widen)
    (save-excursion
      (goto-char position)
      (format "%d:%d" (line-number-at-pos) (1+ (- (point) (line-beginning-position)))))))

(defun kanvas--reason (log)
  "The last line of LOG that is neither progress nor an excerpt of the file."
  (let ((lines (split-string log "\n" t)))
    (string-trim (or (car (last (seq-remove (lambda (line) (string-prefix-p " " line)) lines)))
                     "It stopped without an answer."))))

(defun kanvas--give (hole tick term)
  "Give TERM in the overlay HOLE, unless its buffer has changed since TICK."
  (let ((buffer (overlay-buffer hole)))
    (if (not (and buffer (= tick (buffer-chars-modified-tick buffer))))
        (progn (kill-new term)
               (message "Kanvas: the buffer has changed meanwhile, so the answer is in the kill ring"))
      (with-current-buffer buffer
        (save-excursion
          ;; The term is laid out for this column already.
          (goto-char (+ 2 (overlay-start hole)))
          (delete-region (point) (- (overlay-end hole) 2))
          (insert term)
          (agda2-give nil))))))

;;;###autoload
(defun kanvas-solve-hole ()
  "Save the file, have Kanvas fill the hole at the cursor, and give its answer."
  (interactive)
  (let ((hole (car (agda2-goal-at (point)))))
    (unless hole
      (user-error "Load the file with C-c C-l, and put the cursor in a hole"))
    (unless (executable-find (car kanvas-command))
      (user-error "There is no program %s; set `kanvas-command'" (car kanvas-command)))
    (kanvas-stop)
    (save-buffer)
    (let* ((tick (buffer-chars-modified-tick))
           (term "")
           (log (get-buffer-create "*Kanvas*"))
           (errors (make-pipe-process :name "kanvas errors" :buffer log :coding 'utf-8
                                      :noquery t :sentinel #'ignore)))
      (with-current-buffer log (erase-buffer))
      (message "Kanvas is searching...")
      (setq kanvas--process
            (make-process
             :name "kanvas" :coding 'utf-8 :noquery t :connection-type 'pipe :stderr errors
             :command (append kanvas-command
                              (list "solve" (buffer-file-name)
                                    "--at" (kanvas--place (overlay-start hole))
                                    "--agda" agda2-program-name
                                    "--timeout" (number-to-string kanvas-timeout)))
             :filter (lambda (_process output) (setq term (concat term output)))
             :sentinel
             (lambda (process _event)
               (when (eq (process-status process) 'exit)
                 (while (accept-process-output errors 0.05))
                 (if (zerop (process-exit-status process))
                     (kanvas--give hole tick (string-trim term))
                   (message "Kanvas: %s" (kanvas--reason (with-current-buffer log (buffer-string))))))))))))

(defun kanvas-stop ()
  "Stop the search, if one is running."
  (interactive)
  (when (process-live-p kanvas--process)
    (kill-process kanvas--process)))

(with-eval-after-load 'agda2-mode
  (define-key agda2-mode-map (kbd "C-c C-k") #'kanvas-solve-hole))

(provide 'kanvas)

;;; kanvas.el ends here
