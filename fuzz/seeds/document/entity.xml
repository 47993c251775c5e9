<!DOCTYPE math [<!ENTITY u "unitsml(g)">]><math><mtext>&u;</mtext><mtext><![CDATA[unitsml(dim_L)]]></mtext></math>
