const { combine, removeProperty, replaceProperty } = require('snapsmith');

module.exports = combine(replaceProperty('id', '[ID]'), removeProperty('password'));
