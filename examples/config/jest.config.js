module.exports = {
  displayName: 'config example',
  snapshotSerializers: [
    'snapsmith/serializers/test-ids',
    'snapsmith/serializers/todo',
    './own-serializers.js',
  ],
};
