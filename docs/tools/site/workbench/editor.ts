/** One editor for several files, each with its own history. Tab is not bound, so it leaves. */
import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { EditorState, Prec, type Line } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Place } from './places.ts';

interface Listeners {
  onEdit(file: string, text: string): void;
  /** Ctrl-Enter, or ⌘-Enter. */
  onSubmit(): void;
}

export class Editor {
  /** The one that is shown. */
  file = 'engine.ts';
  private states = new Map<string, EditorState>();
  private readonly view: EditorView;

  constructor(
    parent: HTMLElement,
    private readonly listeners: Listeners,
  ) {
    this.view = new EditorView({ parent });
  }

  /** A file whose text is as before keeps its history. */
  load(files: Record<string, string>): void {
    const states = Object.entries(files).map(([file, text]) => {
      const state = this.states.get(file);
      return [file, state?.doc.toString() === text ? state : this.stateOf(file, text)] as const;
    });
    this.states = new Map(states);
    this.open(this.states.has(this.file) ? this.file : 'engine.ts');
  }

  open(file: string): void {
    const state = this.states.get(file);
    if (state === undefined || state === this.view.state) return;
    this.file = file;
    this.view.setState(state);
  }

  goTo({ file, line }: Place): void {
    this.open(file);
    const { from, text } = lineOf(this.view.state, line);
    const anchor = from + text.length - text.trimStart().length;
    const effects = EditorView.scrollIntoView(anchor, { y: 'center' });
    this.view.dispatch({ selection: { anchor }, effects });
    this.view.focus();
  }

  /** Underlines these lines, and no others. */
  mark(problems: (Place & { message: string })[]): void {
    for (const [file, state] of this.states) {
      const diagnostics = problems
        .filter((problem) => problem.file === file)
        .map(({ line, message }) => {
          const { to, text } = lineOf(state, line);
          return { from: to - text.trimStart().length, to, message, severity: 'error' as const };
        });
      const change = state.update(setDiagnostics(state, diagnostics));
      if (file === this.file) this.view.dispatch(change);
      else this.states.set(file, change.state);
    }
  }

  destroy(): void {
    this.view.destroy();
  }

  private stateOf(file: string, doc: string): EditorState {
    const { onEdit, onSubmit } = this.listeners;
    const extensions = [
      basicSetup,
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      lintGutter(),
      Prec.high(keymap.of([{ key: 'Mod-Enter', run: () => (onSubmit(), true) }])),
      EditorView.contentAttributes.of({ 'aria-label': `The code of ${file}`, tabindex: '0' }),
      EditorView.updateListener.of(({ state, docChanged }) => {
        this.states.set(file, state);
        if (docChanged) onEdit(file, state.doc.toString());
      }),
    ];
    return EditorState.create({ doc, extensions });
  }
}

/** The file may have become shorter since it was checked. */
function lineOf({ doc }: EditorState, line: number): Line {
  return doc.line(Math.min(line, doc.lines));
}
