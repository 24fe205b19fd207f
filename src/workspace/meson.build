library_sources += files(
  'background.c',
  'batch-runner.c',
  'comparison-runner.c',
  'document.c',
  'history-item.c',
  'lineup.c',
  'node-details.c',
  'painting.c',
  'player.c',
  'runner.c',
  'signals.c',
  'viewpoint.c',
)
