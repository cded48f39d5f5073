size: 25
pages: 4
sortBy:
  $type: Set
  values:
    - name
