# An exam of your own. The file's name is the id that questions list under `exams`.
name: My quiz
title: A short quiz on my own questions
minutes: 8
questions: [3, 3]
forms: {true_false: 1}
sections:
  - {title: My topic, points: 5, topics: [my-topic]}
