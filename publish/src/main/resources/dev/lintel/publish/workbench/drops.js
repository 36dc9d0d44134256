// Catches dropped files. The page waits for this script alone, so a file that comes before the others is kept for them.
const drops = {
  early: undefined,
  take(files) { this.early = files; },
  holdsFiles: event => event.dataTransfer.types.includes("Files"),
};

addEventListener("dragover", event => {
  if (drops.holdsFiles(event)) event.preventDefault();
});
addEventListener("drop", event => {
  if (!drops.holdsFiles(event)) return;
  event.preventDefault();
  drops.take(event.dataTransfer.files);
});
