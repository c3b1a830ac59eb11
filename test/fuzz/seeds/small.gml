graph [
 node [ id 1 label "Zoé" ]
 node [ id 2 label "B" ]
 edge [ source 1 target 2 weight 1.5 ]
]
