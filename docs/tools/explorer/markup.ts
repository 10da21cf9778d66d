/** The explorer's controls and its empty panels. */
export const MARKUP = `
    <header>
      <button data-control="sample">Sample</button>
      <button data-control="colliding">Colliding words</button>
      <label
        >Hash of Index 5 and 6
        <select data-control="hash">
          <option value="h3">H3</option>
          <option value="h4">H4</option>
          <option value="h5">H5</option>
        </select>
      </label>
      <label>Seed <input data-control="seed" type="number" min="0" value="1" /></label>
      <label
        >Double at α =
        <select data-control="load">
          <option>1</option>
          <option>0.75</option>
          <option>0.5</option>
          <option>0.25</option>
        </select>
      </label>
      <details>
        <summary>Your own text</summary>
        <label
          >A document is a title on one line, then its text, then the line ---END.OF.DOCUMENT---.
          The first <span data-control="limit"></span> words are drawn.</label
        >
        <textarea aria-label="Your own text" data-control="text" rows="6" spellcheck="false"></textarea>
      </details>
      <p data-control="notice" role="status"></p>
    </header>

    <section class="controls" aria-label="Stepping">
      <button data-control="start">Start</button>
      <button data-control="back" aria-keyshortcuts="ArrowLeft">Back</button>
      <button data-control="play" aria-keyshortcuts="p">Play</button>
      <button data-control="step" aria-keyshortcuts="ArrowRight">Step</button>
      <button data-control="collision" aria-keyshortcuts="c">Next collision</button>
      <button data-control="doubling" aria-keyshortcuts="d">Next doubling</button>
      <button data-control="end">End</button>
      <select data-control="speed" aria-label="Speed">
        <option value="2">2 words/s</option>
        <option value="8" selected>8 words/s</option>
        <option value="30">30 words/s</option>
      </select>
      <input data-control="position" type="range" min="0" value="0" aria-label="Words added" />
      <span data-control="progress"></span>
    </section>

    <section class="controls" aria-label="Text and query">
      <p data-control="reading"></p>
      <label>Search <input data-control="query" type="search" placeholder="a word, such as list" /></label>
    </section>

    <div class="panels">
      <section class="panel" aria-label="Left version">
        <select data-control="left" aria-label="Left version"></select>
        <p class="problem" role="alert"></p>
        <p class="counts"></p>
        <p class="event"></p>
        <p class="answer" role="status"></p>
        <div class="overview"></div>
        <div class="drawing" tabindex="0" role="group" aria-label="Its items"></div>
      </section>
      <section class="panel" aria-label="Right version">
        <select data-control="right" aria-label="Right version"></select>
        <p class="problem" role="alert"></p>
        <p class="counts"></p>
        <p class="event"></p>
        <p class="answer" role="status"></p>
        <div class="overview"></div>
        <div class="drawing" tabindex="0" role="group" aria-label="Its items"></div>
      </section>
    </div>

    <footer>
      <span class="item current">newest word</span>
      <span class="item visited">visited</span>
      <span class="item visited hit">found</span>
      <span><span class="bucket several">7</span> bucket with a collision</span>
      <span><span class="reference">2</span> reference to document 2</span>
      <span><span class="slot">2</span> its number, in an array</span>
      <span>Keys: <kbd>←</kbd> <kbd>→</kbd> <kbd>p</kbd> <kbd>c</kbd> <kbd>d</kbd></span>
    </footer>
`;
