"""Stratified splits of one of scikit-learn's data sets, with logistic regression's test accuracy on each."""

import json
import sys

from sklearn import datasets
from sklearn.linear_model import LogisticRegression
from sklearn.model_selection import train_test_split
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

job = json.load(sys.stdin)
data = {"breast_cancer": datasets.load_breast_cancer, "wine": datasets.load_wine}[job["name"]]()
splits = []
for seed in job["seeds"]:
    X, test_X, y, test_y = train_test_split(
        data.data, data.target, test_size=job["test_share"], stratify=data.target, random_state=seed
    )
    model = make_pipeline(StandardScaler(), LogisticRegression(max_iter=10_000)).fit(X, y)
    splits.append(
        {
            "training": {"X": X.tolist(), "y": y.tolist()},
            "test": {"X": test_X.tolist(), "y": test_y.tolist()},
            "accuracy": model.score(test_X, test_y),
        }
    )
print(json.dumps(splits))
