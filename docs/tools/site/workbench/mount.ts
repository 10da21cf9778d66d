/** An exercise in the browser: its task, an editor, and the checks of `wikisearch check`. */
import { folderOf, nameOf, type Exercise } from '../../stages.ts';
import { download } from './download.ts';
import { Editor } from './editor.ts';
import { MARKUP, partsIn } from './markup.ts';
import { runnerIn } from './runner.ts';
import { data as starters } from './starters.data.ts';
import { isUnsaved, onSave, save, savedWork, type Work } from './storage.ts';
import {
  carriedOn,
  nextFor,
  problemWithName,
  replaced,
  restored,
  starterOf,
  startsFor,
} from './work.ts';
import './workbench.css';

const UNSAVED =
  "Not saved: this browser's storage is full or blocked. Download your work to keep it.";

/** Fills `root`, in the exercise's lesson. The function that it returns stops all that runs there. */
export function mountWorkbench(root: HTMLElement, exercise: Exercise): () => void {
  root.classList.add('workbench');
  root.innerHTML = MARKUP;
  const part = partsIn(root);
  const [fileChoice, startChoice] = ['file', 'start'].map(part<HTMLSelectElement>);
  const say = (text: string): void => part('status').replaceChildren(text);
  const work = (): Work => savedWork(exercise) ?? starterOf(exercise);

  const editor = new Editor(part('editor'), {
    onEdit: (file, text) => save(exercise, withFiles({ ...work().files, [file]: text })),
    onSubmit: () => runner.check(work()),
  });
  const runner = runnerIn(root, exercise, {
    onProblems: (problems) => editor.mark(problems),
    onVerdict: (hasPassed) => save(exercise, { ...work(), hasPassed }),
    goTo(place) {
      editor.goTo(place);
      showControls();
    },
  });

  function withFiles(files: Work['files']): Work {
    return { ...work(), files, isEdited: true };
  }

  function showControls(): void {
    const { files, origin, earlier } = work();
    offer(fileChoice, Object.keys(files), editor.file);
    const origins = startsFor(exercise).map((start) => start.origin);
    offer(startChoice, origins, startChoice.value || origin);
    part('origin').textContent = origin;
    part('remove').hidden = editor.file === 'engine.ts';
    part('undo').hidden = earlier === undefined;
    const warning = isUnsaved(exercise) ? UNSAVED : '';
    if (part('unsaved').textContent !== warning) part('unsaved').textContent = warning;
    showWayOn(part<HTMLAnchorElement>('next'), exercise, work());
  }

  function changeTo(next: Work, message: string): void {
    runner.clear();
    editor.load(next.files);
    save(exercise, next);
    say(message);
  }

  const BUTTONS: Record<string, () => void> = {
    check: () => runner.check(work()),
    draw: () => runner.draw(work()),
    download: () => download(exercise, work()),
    add() {
      const name = prompt('The name of the new file, such as hash.ts')?.trim();
      if (!name) return;
      const problem = problemWithName(name, work());
      if (problem) return alert(problem);
      const next = withFiles({ ...work().files, [name]: '' });
      editor.load(next.files);
      editor.goTo({ file: name, line: 1 });
      save(exercise, next);
    },
    remove() {
      const others = Object.entries(work().files).filter(([name]) => name !== editor.file);
      const [before, after] = [work().files, Object.fromEntries(others)].map(withFiles);
      changeTo(replaced(before, after), `${editor.file} is removed.`);
      fileChoice.focus();
    },
    reset() {
      const starts = startsFor(exercise);
      const start = starts.find(({ origin }) => origin === startChoice.value) ?? starts[0];
      changeTo(replaced(work(), start), `This is a new copy of ${start.origin}.`);
    },
    undo() {
      changeTo(restored(work()), 'Your earlier work is back.');
      part('check').focus();
    },
  };
  for (const [name, action] of Object.entries(BUTTONS)) part(name).onclick = action;
  fileChoice.onchange = () => {
    editor.open(fileChoice.value);
    showControls();
  };

  const listening = new AbortController();
  onSave((isElsewhere) => {
    if (isElsewhere) editor.load(work().files);
    showControls();
  }, listening.signal);
  part('task').innerHTML = starters[exercise].task;
  editor.load(work().files);
  showControls();
  return () => {
    listening.abort();
    runner.clear();
    editor.destroy();
  };
}

function offer(choice: HTMLSelectElement, texts: string[], chosen: string): void {
  choice.replaceChildren(...texts.map((text) => new Option(text, text, false, text === chosen)));
}

/** Work that passes can be carried on to the next lesson, but never over work that is there. */
function showWayOn(link: HTMLAnchorElement, exercise: Exercise, work: Work): void {
  const next = work.hasPassed && nextFor(exercise, work);
  link.hidden = !next;
  if (!next) return;
  const there = savedWork(next) ?? starterOf(next);
  const root = '../'.repeat(folderOf(exercise).split('/').length);
  link.href = `${root}${folderOf(next)}/#build-it-yourself`;
  link.textContent = there.isEdited
    ? `Go on with your work on ${nameOf(next)}`
    : `Carry this engine on to ${nameOf(next)}`;
  link.onclick = link.onauxclick = () => {
    if (!there.isEdited) save(next, replaced(there, carriedOn(exercise, work)));
  };
}
