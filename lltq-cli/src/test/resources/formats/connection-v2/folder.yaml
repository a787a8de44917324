version: 2
kind: folder
folder: reports
onlyOpen: true
log: {map: [requested=In], dateFormat: dmy}
